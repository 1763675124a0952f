open CClosure

type t = {
  env : Environ.env;
  sigma : Evd.evar_map;
  computing : RedFlags.reds;  (* stops at what speaks of reals, and at relations *)
  structural : RedFlags.reds;  (* stops at all that is known *)
  mutable budget : int;
}

let known =
  lazy
    (List.filter_map
       (fun head -> match Constr.kind head with Const (name, _) -> Some name | _ -> None)
       (List.map fst (Lazy.force Operator.all) @ Lazy.force Spelling.heads)
    |> List.fold_left (Fun.flip Names.Cset.add) Names.Cset.empty)

let never_computed =
  let rec speaks term =
    Constr.is_Prop term
    || Constr.equal term (Gallina.reals ())
    || Constr.fold (fun found part -> found || speaks part) false term
  in
  lazy
    (Names.Cset.filter
       (fun name -> speaks (Global.lookup_constant name).const_type)
       (Lazy.force known))

let create env sigma =
  let keeping names =
    let state = Conv_oracle.get_transp_state (Environ.oracle env) in
    let tr_cst = Names.Cset.fold Names.Cpred.remove (Lazy.force names) state.tr_cst in
    RedFlags.red_add_transparent all { state with tr_cst }
  in
  { env; sigma; computing = keeping never_computed; structural = keeping known; budget = 0 }

let allow u nodes = u.budget <- nodes

let reduce flags env sigma term =
  EConstr.Unsafe.to_constr (Reductionops.clos_whd_flags flags env sigma (EConstr.of_constr term))

let affords u term =
  let rec spend term =
    u.budget <- u.budget - 1;
    if u.budget < 0 then raise_notrace Exit;
    Constr.iter spend term
  in
  match spend term with () -> true | exception Exit -> false

let is_known term =
  match Constr.kind (fst (Constr.decompose_app term)) with
  | Const (name, _) -> Names.Cset.mem name (Lazy.force known)
  | _ -> false

let exposed u flags env term =
  if is_known term || u.budget < 0 then term
  else
    let unfolded = reduce flags env u.sigma term in
    if affords u unfolded then unfolded else term

let expose u = exposed u u.computing u.env
let expose_argument u = exposed u u.structural u.env
let compute u = reduce u.computing u.env u.sigma
let integer u = Gallina.numeral ~reduce:(compute u)

let convertible u a b =
  Constr.equal a b || Reductionops.is_conv u.env u.sigma (EConstr.of_constr a) (EConstr.of_constr b)

let reducer u = { Spelling.expose = exposed u u.structural; compute = compute u }
