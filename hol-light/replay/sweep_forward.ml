(* The forward pass of a sweep over one box: each node's ranges, and its deviation as a
   linear form. *)

module Ulpine_sweep_forward = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_rounding
open Ulpine_selection
open Ulpine_proof
open Ulpine_sweep_backward

(* A premise REL comes as its witness. *)
type given = { range: enclosure; relation: thm option }

type box = { bits_kept: int; program: (node * term * term) array; givens: given array }

(* The enclosures of a node's computed and ideal value. `own` encloses its computed value less its
   operand's, for a node that adds an error. *)
type values = { computed: enclosure; ideal: enclosure; own: enclosure Lazy.t }

let no_error = lazy(failwith "the node adds no error")

let recentred = rule SWEEP_CENTRED

(* The ideal value of a centred leaf is taken at the centre. In other leaves it gets the same ends
   as the computed value, so that both share their arithmetic. *)
let node_values =
  let scale_error = rule RULE_RELATIVE_ERROR in
  fun box centred inputs earlier i ->
    let node,computed,ideal = box.program.(i) and precision = box.bits_kept in
    let perturbed a value own =
      let common = hull value a.computed in
      { computed = { (widen common value) with term = computed }; own = own;
        ideal = if centred then a.ideal else widen common a.ideal } in
    let moved a error =
      let sum = add precision a.computed error in
      perturbed a (transfer (recentred [computed; a.computed.term] []) sum) (lazy error) in
    match node with
      Input _ ->
        let x = trim precision (inputs i) in
        { computed = x; ideal = (if centred then point(centre precision x) else x); own = no_error }
    | Operation operands ->
        let distinct = if head computed = "real_mul" then uniq operands else operands in
        let operate = Ulpine_functions.operate precision in
        let value = operate computed (map (fun j -> (earlier j).computed) distinct) in
        let ideal =
          if is_const computed then computed
          else if not centred then ideal
          else list_mk_comb(fst(strip_comb computed),
                            map (fun j -> (earlier j).ideal.term) operands) in
        { computed = value; own = no_error;
          ideal = if ideal == computed then value
                  else operate ideal (map (fun j -> (earlier j).ideal) distinct) }
    | Round(j,premise) ->
        let a = earlier j and r = rounding_of computed in
        perturbed a (trim precision (round_outward r a.computed.term a.computed))
          (match premise with
             Some k -> lazy box.givens.(k).range
           | None -> lazy(round_error r a.computed))
    | Close_round j ->
        let a = earlier j and r = rounding_of computed in
        let value = trim precision (round_range r a.computed) in
        perturbed a value
          (lazy(intersect (round_error r a.computed) (subtract precision value a.computed)))
    | Offset(j,k) -> moved (earlier j) box.givens.(k).range
    | Scale(j,k) ->
        let a = earlier j and given = box.givens.(k) in
        moved a (transfer (scale_error [] [Option.get given.relation])
                          (multiply precision a.computed given.range))

(* Array.init, where each item may look at those before it. *)
let tabulate count item =
  let table = Array.make count None in
  let earlier j = Option.get table.(j) in
  for i = 0 to count - 1 do table.(i) <- Some(item earlier i) done;
  Array.map Option.get table

let all_values box centred inputs =
  tabulate (Array.length box.program) (node_values box centred inputs)

let reciprocal precision x = divide precision (unit ()) x

let terms_of values operands =
  map (fun j -> values.(j).computed.term) operands @ map (fun j -> values.(j).ideal.term) operands

(* The operand that an extremum takes throughout the box, if any, with the equations that say so of
   its computed and its ideal value. *)
let taken_operand values i j k =
  let here = values.(i) and a = values.(j) and b = values.(k) in
  match taken here.computed.term a.computed b.computed,taken here.ideal.term a.ideal b.ideal with
    Some(left,computed),Some(same,ideal) when left = same ->
      Some((if left then j else k),computed,ideal)
  | _ -> None

(* From |- min x y <= z /\ z <= max x y, for the deviations of two nodes: z as their mean. *)
let mean_of precision j k between =
  let weight,equation = mean between in
  equation,Plus(Times(lazy weight,Node j),Times(lazy(subtract precision (unit ()) weight),Node k))

let extremum_clause lemma =
  let least = clause lemma 1 and greatest = clause lemma 2 in
  fun tm -> if head tm = "real_min" then least else greatest

(* In an absolute or a centred leaf, the deviation is computed - ideal. *)
let absolute_local =
  let lemmas = Array.init 12 (fun i -> clause SWEEP_ABSOLUTE_FORMS (i + 1))
  and slope_bound = rule ABS_SLOPE_BOUND and between = extremum_clause SELECTION_ABSOLUTE
  and minus = `(-):real->real->real` in
  fun box values i ->
    let here = values.(i) and precision = box.bits_kept and node,_,_ = box.program.(i) in
    let deviation = mk_sub here.computed.term here.ideal.term in
    let by n terms premises form =
      { deviation = deviation; form = form; equation = lemmas.(n - 1) terms premises }
    and wholly_own () =
      { deviation = deviation; form = Own(subtract precision here.computed here.ideal);
        equation = REFL deviation } in
    let of_form (equation,form) = { deviation = deviation; form = form; equation = equation } in
    let unary j =
      let a = values.(j).computed and c = values.(j).ideal in
      let by n = by n [a.term; c.term] in
      match head here.computed.term with
        "real_neg" -> by 2 [] (Minus(Node j))
      | "real_mul" -> by 9 [] (Times(lazy(add precision a c),Node j))
      | "sqrt" when is_positive here.computed ->
          let sum = add precision here.computed here.ideal in
          by 6 [nonnegative a; nonnegative c; nonzero sum]
             (Times(lazy(reciprocal precision sum),Node j))
      | "sqrt" -> wholly_own ()
      | name when Ulpine_functions.is_name name ->
          (match (Ulpine_functions.loaded ()).chord precision (rator here.computed.term) a c with
             Some(slope,equation) -> of_form(equation,Times(lazy slope,Node j))
           | None -> wholly_own ())
      | _ when is_nonnegative a -> by 3 [nonnegative a; nonnegative c] (Node j)
      | _ when is_nonpositive a -> by 4 [nonpositive a; nonpositive c] (Minus(Node j))
      | _ ->
          let bound = slope_bound [a.term; c.term] [] in
          let slope = symmetric (rand(lhand(concl bound)))
                                (power 0,transitive [] [bound; snd(finite (unit ()).upper)]) in
          by 5 [] (Times(lazy slope,Node j)) in
    let binary j k =
      let a = values.(j) and b = values.(k) in
      let by n = by n (terms_of values [j; k]) in
      match head here.computed.term with
        "real_add" -> by 7 [] (Plus(Node j,Node k))
      | "real_sub" -> by 8 [] (Plus(Node j,Minus(Node k)))
      | "real_mul" when j = k -> unary j
      | "real_mul" -> by 10 [] (Plus(Times(lazy b.ideal,Node j),Times(lazy a.computed,Node k)))
      | "real_min" | "real_max" ->
          (match taken_operand values i j k with
             Some(j,computed,ideal) -> of_form(MK_COMB(AP_TERM minus computed,ideal),Node j)
           | None ->
               of_form(mean_of precision j k
                               (between here.computed.term (terms_of values [j; k]) [])))
      | _ -> by 11 [nonzero b.computed; nonzero b.ideal]
               (Plus(Times(lazy(reciprocal precision b.computed),Node j),
                     Minus(Times(lazy(divide precision here.ideal b.computed),Node k)))) in
    if here.computed == here.ideal then by 1 [here.computed.term] [] Nothing else
    match node with
      Input _ -> wholly_own ()
    | Operation [j] -> unary j
    | Operation [j; k] -> binary j k
    | Operation _ -> failwith "an operation has one or two operands"
    | Round(j,_) | Close_round j | Offset(j,_) | Scale(j,_) ->
        by 12 (here.computed.term::terms_of values [j]) [] (Plus(Own(Lazy.force here.own),Node j))

(* Encloses c / (c + d), where `sum` is |- c + d = w and w excludes zero. *)
let share =
  let inverted = clause SWEEP_SHARES 1 in
  fun precision c d w sum ->
    let direct () = divide precision c w in
    if not(excludes_zero c) then direct () else
    let ratio = add precision (unit ()) (divide precision d c) in
    if not(excludes_zero ratio) then direct () else
    transfer (inverted [c.term; d.term; w.term] [sum; nonzero w; nonzero c])
             (reciprocal precision ratio)

(* The slopes of a sum or a difference w of c and d. *)
let shares =
  let complement = clause SWEEP_SHARES 2 and negated = linear `!c d. c + --d = c - d`
  and swapped = linear `!c d w. c + d = w ==> d + c = w` in
  fun precision c d w ->
    let d,sum =
      if head w.term = "real_add" then d,REFL w.term else negate d,negated [c.term; d.term] [] in
    let reverse = swapped [] [sum] in
    let first = share precision c d w sum and second = share precision d c w reverse in
    let refine own other sum =
      intersect own (transfer (complement [] [sum; nonzero w])
                              (subtract precision (unit ()) other)) in
    refine first second reverse,refine second first sum

(* The node's own relative error f, with |- computed = a * (&1 + f). *)
let own_relative_error =
  let of_quotient = rule RULE_RELATIVE_OF_QUOTIENT and to_quotient = rule RULE_QUOTIENT_OF_RELATIVE
  and unchanged = linear `!t a. t - a = &0 ==> t = a * (&1 + &0)` in
  fun box node here a ->
    let precision = box.bits_kept in
    let quotient () =
      divide precision (Lazy.force here.own) a,
      of_quotient [here.computed.term; a.term] [nonzero a] in
    match node with
      Scale(_,k) -> box.givens.(k).range,Option.get box.givens.(k).relation
    | Round(_,None) | Close_round _ ->
        let r = rounding_of here.computed.term and size = magnitude a in
        if not(is_normal r size) then quotient () else
        let usual,equation = witness(round_relative r a.term (normal_by_size r a.term size)) in
        if not(excludes_zero a) then usual,equation else
        let error,divided = quotient () in
        intersect error (transfer (to_quotient [] [equation; nonzero a]) usual),divided
    | _ ->
        let error = Lazy.force here.own in
        if is_zero error then point zero,unchanged [] [pinned error] else quotient ()

(* In a relative leaf, `scaling` is |- computed = ideal * (&1 + x), and `error` encloses x. *)
type relative = { error: enclosure; scaling: thm; shape: form }

let relative_node =
  let lemmas = Array.init 7 (fun i -> clause SWEEP_RELATIVE_FORMS (i + 1))
  and negated = clause RULE_RELATIVE_OPERATION 1 and absolute = clause RULE_RELATIVE_OPERATION 2
  and between = extremum_clause SELECTION_RELATIVE and mean_error = clause SELECTION_ERROR 1
  and taken_error = clause SELECTION_ERROR 2 and unchanged = clause SELECTION_ERROR 3 in
  fun box values earlier i ->
    let here = values.(i) and precision = box.bits_kept and node,_,_ = box.program.(i) in
    let rec enclose_form = function
        Nothing -> point zero
      | Node j -> (earlier j).error
      | Own d -> d
      | Minus f -> negate(enclose_form f)
      | Times(slope,f) -> multiply precision (Lazy.force slope) (enclose_form f)
      | Plus(f,g) -> add precision (enclose_form f) (enclose_form g) in
    let node_of scaling form = { error = enclose_form form; scaling = scaling; shape = form } in
    let by lemma operands premises =
      node_of(lemma (terms_of values operands @ map (fun j -> (earlier j).error.term) operands)
                    (map (fun j -> (earlier j).scaling) operands @ premises)) in
    let factor j = add precision (unit ()) (earlier j).error
    and times slope j = Times(lazy slope,Node j) in
    if here.computed == here.ideal then node_of (lemmas.(0) [here.computed.term] []) Nothing else
    match node,head here.computed.term with
      Operation [j],"real_neg" -> by negated [j] [] (Node j)
    | Operation [j],"real_abs" -> by absolute [j] [nonnegative(factor j)] (Node j)
    | Operation [j],name when Ulpine_functions.is_name name ->
        let f = rator here.computed.term and a = values.(j) and x = earlier j in
        if is_zero x.error then
          node_of (unchanged (f::terms_of values [j]) [x.scaling; pinned x.error]) Nothing else
        let slope,scaling = (Ulpine_functions.loaded ()).condition_number precision f a.computed
                              a.ideal here.ideal (x.error.term,x.scaling) in
        node_of scaling (times slope j)
    | Operation [j],_ ->
        let slope = reciprocal precision (add precision (unit ()) (root precision (factor j))) in
        by lemmas.(1) [j] [nonnegative(factor j); nonnegative values.(j).ideal] (times slope j)
    | Operation [j; k],"real_mul" -> by lemmas.(4) [j; k] [] (Plus(Node j,times (factor j) k))
    | Operation [j; k],"real_div" ->
        let slope = reciprocal precision (factor k) in
        by lemmas.(5) [j; k] [nonzero values.(k).ideal; nonzero(factor k)]
           (Plus(times slope j,Minus(times slope k)))
    | Operation [j; k],("real_min" | "real_max") ->
        let terms = [here.computed.term; here.ideal.term] in
        (match taken_operand values i j k with
           Some(j,computed,ideal) ->
             node_of (taken_error (terms @ [(earlier j).error.term])
                                  [computed; ideal; (earlier j).scaling]) (Node j)
         | None ->
             let a = values.(j) and b = values.(k) in
             let signs = map (strictly_above zero) [a.computed; b.computed; a.ideal; b.ideal] in
             let equation,form =
               mean_of precision j k
                 (between here.computed.term
                    (terms_of values [j; k] @ [(earlier j).error.term; (earlier k).error.term])
                    ([(earlier j).scaling; (earlier k).scaling] @ signs)) in
             node_of (mean_error terms [equation; nonzero here.ideal]) form)
    | Operation [j; k],operator ->
        let first,second = shares precision values.(j).ideal values.(k).ideal here.ideal in
        by lemmas.(if operator = "real_add" then 2 else 3) [j; k] [nonzero here.ideal]
           (Plus(times first j,times second k))
    | (Round(j,_) | Close_round j | Offset(j,_) | Scale(j,_)),_ ->
        let own,equation = own_relative_error box node here values.(j).computed in
        node_of (lemmas.(6) (here.computed.term::terms_of values [j] @
                             [(earlier j).error.term; own.term])
                            [equation; (earlier j).scaling])
                (Plus(Own(multiply precision (factor j) own),Node j))
    | _ -> failwith "a malformed node"

let relative_local node =
  { deviation = node.error.term; form = node.shape; equation = REFL node.error.term }

end;;
