let globals = Hashtbl.create 97

let global path =
  match Hashtbl.find_opt globals path with
  | Some term -> term
  | None ->
    let is_in prefix = String.starts_with ~prefix path in
    let full = if is_in "Coq." || is_in "Flocq." then path else "Ulpine." ^ path in
    let reference = Smartlocate.locate_global_with_alias (Libnames.qualid_of_string full) in
    let term = Constr.mkRef (reference, Univ.Instance.empty) in
    Hashtbl.add globals path term;
    term

let make path arguments = Term.applist (global path, arguments)
let is path term = Constr.equal (global path) term

let constructor_names inductive = (snd (Global.lookup_inductive inductive)).mind_consnames

let constructors path =
  let inductive, _ = Constr.destInd (global path) in
  List.init (Array.length (constructor_names inductive)) (fun i ->
      Constr.mkConstruct (inductive, i + 1))

let shape term =
  let head, arguments = Constr.decompose_app term in
  match Constr.kind head with
  | Construct ((inductive, i), _) ->
    (Names.Id.to_string (constructor_names inductive).(i - 1), arguments)
  | _ -> ("", arguments)

let datatype name = make ("Coq.Init.Datatypes." ^ name)
let binary name = make ("Coq.Numbers.BinNums." ^ name)
let reals () = global "Coq.Reals.Rdefinitions.RbaseSymbolsImpl.R"
let boolean value = datatype (string_of_bool value) []
let equation sort a b = make "Coq.Init.Logic.eq" [ sort; a; b ]
let reflexivity sort a = make "Coq.Init.Logic.eq_refl" [ sort; a ]
let is_true test = equation (datatype "bool" []) test (boolean true)
let evidently_true () = reflexivity (datatype "bool" []) (boolean true)

let list sort items =
  List.fold_left
    (fun rest item -> datatype "cons" [ sort; item; rest ])
    (datatype "nil" [ sort ]) (List.rev items)

let positive n =
  let term = ref (binary "xH" []) in
  for bit = Z.numbits n - 2 downto 0 do
    term := binary (if Z.testbit n bit then "xI" else "xO") [ !term ]
  done;
  !term

let integer n =
  if Z.sign n = 0 then binary "Z0" []
  else binary (if Z.sign n > 0 then "Zpos" else "Zneg") [ positive (Z.abs n) ]

let id i = positive (Z.of_int i)

let rec table sort entries =
  let moved parity (i, x) = if i > 1 && i mod 2 = parity then Some (i / 2, x) else None in
  let below parity = table sort (List.filter_map (moved parity) entries) in
  if entries = [] then make "Terms.Leaf" [ sort ]
  else
    let here =
      match List.assoc_opt 1 entries with
      | Some x -> datatype "Some" [ sort; x ]
      | None -> datatype "None" [ sort ]
    in
    make "Terms.Branch" [ sort; below 0; here; below 1 ]

let plain sigma = EConstr.to_constr ~abort_on_undefined_evars:false sigma

let rec items term =
  match shape term with "cons", [ _; item; rest ] -> item :: items rest | _ -> []

let numeral ?(reduce = Fun.id) term =
  let rec read sign low_bits term =
    match shape (reduce term) with
    | "Z0", [] -> Some Z.zero
    | "Zpos", [ rest ] -> read "" [] rest
    | "Zneg", [ rest ] -> read "-" [] rest
    | "xO", [ rest ] -> read sign ("0" :: low_bits) rest
    | "xI", [ rest ] -> read sign ("1" :: low_bits) rest
    | "xH", [] -> Some (Z.of_string_base 2 (String.concat "" (sign :: "1" :: low_bits)))
    | _ -> None
  in
  read "" [] term
