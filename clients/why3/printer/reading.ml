open Why3
open Term

type t = { library : Node.t list; hypotheses : Node.t list; goal : Node.t }

type scope = {
  known : Decl.known_map;
  projections : Sls.t;  (* from range types to the integers *)
  unfolded : (int, Node.t) Hashtbl.t;  (* by the folded node *)
  values : Node.t Mvs.t;
  types : Ty.ty Ty.Mtv.t;
}

let bind (scope : scope) (variables : vsymbol list) (nodes : Node.t list) : scope =
  { scope with values = List.fold_right2 Mvs.add variables nodes scope.values }

let type_of (scope : scope) (variable : vsymbol) : Ty.ty option =
  Some (Ty.ty_inst scope.types variable.vs_ty)

let definition (scope : scope) (symbol : lsymbol) : (vsymbol list * term) option =
  match Ident.Mid.find_opt symbol.ls_name scope.known with
  | Some { d_node = Dlogic [ (_, definition) ]; _ } ->
      let parameters, body = Decl.open_ls_defn definition in
      if t_s_any (fun _ -> false) (ls_equal symbol) body then None else Some (parameters, body)
  | _ -> None

(* What a constructor or the field of a record is. *)
let algebraic (scope : scope) (symbol : lsymbol) : Node.head option =
  match Ident.Mid.find_opt symbol.ls_name scope.known with
  | Some { d_node = Ddata _; _ } when symbol.ls_constr > 0 -> Some (Constructor symbol)
  | Some { d_node = Ddata types; _ } ->
      let field = function
        | _, [ (constructor, fields) ] ->
            List.find_map Fun.id
              (List.mapi
                 (fun i each ->
                   if Option.equal ls_equal each (Some symbol) then
                     Some (Node.Field (constructor, i))
                   else None)
                 fields)
        | _ -> None
      in
      List.find_map field types
  | _ -> None

let head_of (scope : scope) (symbol : lsymbol) : Node.head =
  match Symbol.find symbol with
  | Some known -> Known known
  | None when ls_equal symbol ps_equ -> Equal
  | None when ls_equal symbol fs_func_app -> Apply
  | None when Sls.mem symbol scope.projections -> Known Identity
  | None -> Option.value (algebraic scope symbol) ~default:(Node.Other symbol)

let rec node (scope : scope) (term : term) : Node.t =
  let ty = Option.map (Ty.ty_inst scope.types) term.t_ty and read = node scope in
  let unknown () = Node.make (Fresh "unknown") [] ty in
  let number value = Node.make (Number (Formula.number value)) [] ty in
  match term.t_node with
  | Tvar variable -> Mvs.find variable scope.values
  | Tconst (ConstInt constant) -> number (Number.real_value constant.il_int)
  | Tconst (ConstReal constant) -> number constant.rl_real
  | Tconst (ConstStr _) -> unknown ()
  | Tapp (symbol, arguments) ->
      let folded = Node.make (head_of scope symbol) (List.map read arguments) ty in
      unfold scope (ls_app_inst symbol arguments term.t_ty) symbol folded
  | Tif (condition, a, b) -> Node.make If [ read condition; read a; read b ] ty
  | Tlet (value, bound) ->
      let variable, body = t_open_bound bound in
      node (bind scope [ variable ] [ read value ]) body
  | Tcase (subject, branches) -> (
      try choose scope (read subject) ty (List.map t_open_branch branches) with Exit -> unknown ())
  | Teps _ -> (
      match t_open_lambda term with
      | [ variable ], _, ({ t_ty = Some _; _ } as body) ->
          Node.make (Lambda (fun value -> node (bind scope [ variable ] [ value ]) body)) [] ty
      | _ -> unknown ())
  | Tquant (quantifier, bound) ->
      let variables, _, body = t_open_quant bound in
      let signed = if quantifier = Tforall then Fun.id else Node.negate in
      let instance values = signed (node (bind scope variables values) body) in
      let fresh each = Node.make (Fresh each.vs_name.id_string) [] (type_of scope each) in
      let constants = List.map fresh variables in
      signed (Node.make (Forall (constants, instance)) [ instance constants ] None)
  | Tbinop (Tand, a, b) -> Node.conjoin [ read a; read b ]
  | Tbinop (Tor, a, b) -> Node.disjoin [ read a; read b ]
  | Tbinop (Timplies, a, b) -> Node.disjoin [ Node.negate (read a); read b ]
  | Tbinop (Tiff, a, b) ->
      let b = read b in
      Node.make If [ read a; b; Node.negate b ] None
  | Tnot a -> Node.negate (read a)
  | Ttrue -> Node.conjoin []
  | Tfalse -> Node.disjoin []

and unfold (scope : scope) (types : Ty.ty Ty.Mtv.t) (symbol : lsymbol) (folded : Node.t) : Node.t =
  match Hashtbl.find_opt scope.unfolded folded.id with
  | Some unfolded -> unfolded
  | None when not (Node.is_same_head folded.head (Other symbol)) -> folded
  | None -> (
      match definition scope symbol with
      | None -> folded
      | Some (parameters, body) ->
          let types = Ty.Mtv.map (Ty.ty_inst scope.types) types in
          let unfolded = node (bind { scope with types } parameters folded.operands) body in
          Hashtbl.add scope.unfolded folded.id unfolded;
          unfolded)

(* The branches of a match, which is exhaustive. Raises Exit at a nested pattern. *)
and choose (scope : scope) (subject : Node.t) (ty : Ty.ty option) :
    (pattern * term) list -> Node.t = function
  | ({ pat_node = Pwild; _ }, body) :: _ -> node scope body
  | ({ pat_node = Pvar variable; _ }, body) :: _ -> node (bind scope [ variable ] [ subject ]) body
  | ({ pat_node = Papp (constructor, patterns); _ }, body) :: others ->
      let add (scope, i) pattern =
        match pattern.pat_node with
        | Pwild -> (scope, i + 1)
        | Pvar variable ->
            let field = Node.make (Field (constructor, i)) [ subject ] (type_of scope variable) in
            (bind scope [ variable ] [ field ], i + 1)
        | _ -> raise Exit
      in
      let taken = node (fst (List.fold_left add (scope, 0) patterns)) body in
      let test =
        match (patterns, subject.head) with
        | [], (Known _ | Fresh _ | Other _ | If | Field _ | Apply) ->
            Node.make Equal [ subject; Node.make (head_of scope constructor) [] subject.ty ] None
        | _ -> Node.make (Built_by constructor) [ subject ] None
      in
      if List.length others = 0 then taken
      else Node.make If [ test; taken; choose scope subject ty others ] ty
  | _ -> raise Exit

let read (task : Task.task) : t =
  let add_projection found = function
    | [ Theory.MAts _; Theory.MAls projection ] -> Sls.add projection found
    | _ -> found
  in
  let scope =
    { known = Task.task_known task;
      projections = Task.on_meta Theory.meta_range add_projection Sls.empty task;
      unfolded = Hashtbl.create 64;
      values = Mvs.empty;
      types = Ty.Mtv.empty }
  in
  let premises ~from_library =
    List.filter_map
      (fun (declaration : Decl.decl) ->
        match declaration.d_node with
        | Dprop ((Paxiom | Plemma), name, formula)
          when Symbol.is_from_library name.pr_name = from_library ->
            Some (node scope formula)
        | _ -> None)
      (Task.task_decls task)
  in
  { library = premises ~from_library:true;
    hypotheses = premises ~from_library:false;
    goal = node scope (Task.task_goal_fmla task) }
