(* The backward pass of a sweep: substitutes the nodes' linear forms into one another, from the root
   down, until only the nodes' own errors are left. *)

module Ulpine_sweep_backward = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure

(* The shape of a node's deviation. A slope is enclosed only if it is needed. *)
type form =
    Nothing                              (* &0 *)
  | Node of int                          (* the deviation of an operand *)
  | Own of enclosure
  | Minus of form
  | Times of enclosure Lazy.t * form
  | Plus of form * form

(* The equation is |- deviation = f, where f has the shape `form`. *)
type local = { deviation: term; form: form; equation: thm }

let is_exact local = match local.form with Nothing -> true | _ -> false

let lemmas = Array.init 9 (fun i -> clause SWEEP_BACKWARD (i + 1))

let start = lemmas.(0) and visit = lemmas.(1) and drop = lemmas.(2) and negated = lemmas.(3)
and scaled = lemmas.(4) and spread = lemmas.(5) and collect = lemmas.(6) and wait = lemmas.(7)
and finish = lemmas.(8)

let vanishes_negated = clause SWEEP_VANISHING 1 and vanishes_scaled = clause SWEEP_VANISHING 2

let merge = clause SWEEP_WAITING 1 and pass = clause SWEEP_WAITING 2

(* Encloses the deviation of the last node. *)
let total_deviation precision locals =
  let rec vanishing form f =
    match form with
      Nothing -> Some(REFL f)
    | Node i when is_exact locals.(i) -> Some locals.(i).equation
    | Minus g -> Option.map (fun th -> vanishes_negated [] [th]) (vanishing g (rand f))
    | Times(_,g) -> Option.map (fun th -> vanishes_scaled [lhand f] [th]) (vanishing g (rand f))
    | _ -> None in
  (* The nodes that wait, latest first, with |- k * x + h = h'. *)
  let rec insert (i,k) waiting h =
    let x = locals.(i).deviation in
    match waiting with
      (j,old)::rest when j = i ->
        (i,add precision old k)::rest,merge [k.term; old.term; x; rand h] []
    | (j,_ as later)::rest when j > i ->
        let rest,th = insert (i,k) rest (rand h) in later::rest,pass [lhand h] [th]
    | _ -> (i,k)::waiting,REFL(mk_add (mk_mul k.term x) h) in
  (* The state is |- r = p + (e + h), an enclosure of e, and the nodes of h. Takes k * f off p. *)
  let rec distribute k form (th,errors,waiting) =
    let pending,rest = lhand(rand(concl th)),rand(rand(concl th)) in
    match vanishing form (rand(lhand pending)),form with
      Some zero,_ -> drop [] [th; zero],errors,waiting
    | None,Own d ->
        collect [k.term; d.term; errors.term] [th],
        add precision errors (multiply precision k d),waiting
    | None,Minus g -> distribute (negate k) g (negated [k.term] [th],errors,waiting)
    | None,Times(slope,g) ->
        let slope = Lazy.force slope in
        distribute (multiply precision k slope) g (scaled [k.term; slope.term] [th],errors,waiting)
    | None,Plus(f,g) -> distribute k g (distribute k f (spread [k.term] [th],errors,waiting))
    | None,Node i ->
        let waiting,moved = insert (i,k) waiting (rand rest) in
        wait [k.term; locals.(i).deviation] [th; moved],errors,waiting
    | None,Nothing -> assert false in
  let rec descend (th,errors,waiting) =
    match waiting with
      [] -> transfer (finish [errors.term] [th]) errors
    | (i,k)::rest ->
        let node = locals.(i) in
        let th = visit [k.term; node.deviation] [th; node.equation] in
        descend(distribute k node.form (th,errors,rest)) in
  let root = Array.length locals - 1 in
  descend(start [locals.(root).deviation] [],point zero,[root,unit ()])

end;;
