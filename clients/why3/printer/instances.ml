(* Of one hypothesis: more facts against longer scripts. *)
let most_instances : int = 32

type binding = (Node.t * Node.t) list

let rec matches (variables : Node.t list) (binding : binding option) (pattern : Node.t)
    (node : Node.t) : binding option =
  match binding with
  | None -> None
  | Some _ when not (Why3.Ty.oty_equal pattern.ty node.ty) -> None
  | Some pairs when List.memq pattern variables -> (
      match List.assq_opt pattern pairs with
      | None -> Some ((pattern, node) :: pairs)
      | Some earlier -> if earlier == node then binding else None)
  | Some _ when pattern == node -> binding
  | Some _
    when Node.is_same_head pattern.head node.head
         && List.compare_lengths pattern.operands node.operands = 0 ->
      List.fold_left2 (matches variables) binding pattern.operands node.operands
  | Some _ -> None

let applications (roots : Node.t list) : Node.t list =
  let enter (node : Node.t) = match node.head with Forall _ -> false | _ -> true in
  List.filter
    (fun (node : Node.t) -> Node.is_uninterpreted node && List.length node.operands > 0)
    (Node.parts ~enter roots)

let find (hypotheses : Node.t list) (roots : Node.t list) : Node.t list =
  let terms = applications roots in
  let of_hypothesis (hypothesis : Node.t) =
    match hypothesis.head with
    | Forall (variables, instance) ->
        let values trigger term =
          match matches variables (Some []) trigger term with
          | Some pairs when List.compare_lengths pairs variables = 0 ->
              Some (List.map (fun each -> List.assq each pairs) variables)
          | _ -> None
        in
        let ids = List.map (fun (node : Node.t) -> node.id) in
        applications hypothesis.operands
        |> List.concat_map (fun trigger -> List.filter_map (values trigger) terms)
        |> List.sort_uniq (fun a b -> compare (ids b) (ids a))
        |> List.filteri (fun i _ -> i < most_instances)
        |> List.map instance
    | _ -> []
  in
  List.concat_map of_hypothesis hypotheses
