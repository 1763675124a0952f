open Reading

(* Plain scripts against long ones. *)
let most_paths : int = 128

let rec conjuncts (node : Node.t) : Node.t list =
  match (node.head, node.operands) with
  | And, parts -> List.concat_map conjuncts parts
  | Not, [ { head = Forall _; operands = [ body ]; _ } ] -> conjuncts (Node.negate body)
  | _ -> [ node ]

let assume (task : t) (more : Node.t list) : t =
  { task with hypotheses = List.concat_map conjuncts (task.hypotheses @ more) }

let rec introduce (task : t) : t =
  match (task.goal.head, task.goal.operands) with
  | Forall _, [ body ] -> introduce { task with goal = body }
  | Not, [ { head = And; operands = [ premise; denial ]; _ } ] ->
      introduce (assume { task with goal = Node.negate denial } [ premise ])
  | _ -> task

let replace (old : Node.t) (by : Node.t) (task : t) : t =
  let replace = Node.replace old by in
  { library = List.map replace task.library;
    hypotheses = List.concat_map (fun each -> conjuncts (replace each)) task.hypotheses;
    goal = replace task.goal }

let is_quantifier (node : Node.t) : bool = match node.head with Forall _ -> true | _ -> false

let is_constant (node : Node.t) : bool = Node.is_uninterpreted node && List.length node.operands = 0

(* A node and what it can be replaced by, if the hypothesis is such an equation. *)
let definition (task : t) (is_name : Node.t -> bool) (hypothesis : Node.t) :
    (Node.t * Node.t) option =
  let is_fresh name value = not (List.memq name (Node.parts [ value ])) in
  let oriented (name : Node.t) (value : Node.t) =
    match (name.head, name.operands, value.head) with
    | Known To_real, [ number ], Known (Round _)
      when is_name number && is_fresh number value
           && List.memq (Node.make (Known (Test Finite)) [ number ] None) task.hypotheses ->
        Some (number, Node.make Valued [ number; value ] number.ty)
    | _ -> if is_name name && is_fresh name value then Some (name, value) else None
  in
  match (hypothesis.head, hypothesis.operands) with
  | Equal, [ a; b ] -> if Option.is_some (oriented a b) then oriented a b else oriented b a
  | _ -> None

(* Equals replace equals, and the equation goes. *)
let rec substitute (is_name : Node.t -> bool) (task : t) : t =
  let found each = Option.map (fun pair -> (each, pair)) (definition task is_name each) in
  match List.find_map found task.hypotheses with
  | None -> task
  | Some (equation, (name, value)) ->
      let hypotheses = List.filter (( != ) equation) task.hypotheses in
      substitute is_name (replace name value { task with hypotheses })

let has_equation (formula : Node.t) : bool =
  let enter (node : Node.t) = match node.head with And | Not | If -> true | _ -> false in
  let is_equation (node : Node.t) =
    match node.head with Equal -> List.exists Node.is_uninterpreted node.operands | _ -> false
  in
  List.exists is_equation (Node.parts ~enter [ formula ])

(* Two tasks, for a branch of the program or for two parts of the goal. *)
let fork (task : t) : (t * t) option =
  let on_hypothesis (hypothesis : Node.t) =
    match (hypothesis.head, hypothesis.operands) with
    | If, [ condition; a; b ] when has_equation a || has_equation b ->
        let rest = { task with hypotheses = List.filter (( != ) hypothesis) task.hypotheses } in
        Some (assume rest [ condition; a ], assume rest [ Node.negate condition; b ])
    | _ -> None
  in
  let on_selection (node : Node.t) =
    match (node.head, node.operands, node.ty) with
    | If, [ condition; a; b ], Some _ ->
        let taking holds value = assume (replace node value task) [ holds ] in
        Some (taking condition a, taking (Node.negate condition) b)
    | _ -> None
  in
  match (List.find_map on_hypothesis task.hypotheses, task.goal.head, task.goal.operands) with
  | (Some _ as both), _, _ -> both
  | None, If, [ condition; a; b ] ->
      Some
        (assume { task with goal = a } [ condition ],
         assume { task with goal = b } [ Node.negate condition ])
  | None, And, [ a; b ] when List.exists is_quantifier (Node.parts [ a; b ]) ->
      Some ({ task with goal = a }, { task with goal = b })
  | None, _, _ ->
      let is_equation (node : Node.t) = Node.is_same_head node.head Equal in
      List.find_map on_selection (Node.parts (task.goal :: List.filter is_equation task.hypotheses))

let instantiate (task : t) : t =
  let roots = task.goal :: task.hypotheses in
  let instances = Instances.find (task.hypotheses @ task.library) roots in
  let closed = List.filter (Fun.negate is_quantifier) task.library in
  { task with library = List.concat_map conjuncts (closed @ instances) }

let split (task : t) : t list =
  let spare = ref (most_paths - 1) in
  let rec follow task =
    let task = substitute is_constant (introduce task) in
    match if !spare > 0 then fork task else None with
    | None -> [ substitute Node.is_uninterpreted (instantiate task) ]
    | Some (first, second) ->
        decr spare;
        let paths = follow first in
        paths @ follow second
  in
  follow (assume { task with library = List.concat_map conjuncts task.library } [])
