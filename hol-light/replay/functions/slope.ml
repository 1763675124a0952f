(* The slopes of functions in a sweep, by the mean value theorem. *)

module Ulpine_slope = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_expression
open Ulpine_image
open Ulpine_interval

let derivatives = clauses_on (head o lhand o rator) DERIVATIVES

(* |- (f diffl d) x, and the pattern of d. *)
let derivative_at precision f x =
  let th,pattern = instantiate image precision [variable_x,x] (hd(derivatives f)) [] in
  th,lhand pattern

(* |- ?s. (f diffl s) x /\ p s a, from |- (f diffl d) x and |- p d a. *)
let some_slope =
  let slope = `s:real` in
  let general th = mk_comb(mk_comb(rator(rator(concl th)),slope),rand(concl th)) in
  fun derivative th ->
    EXISTS (mk_exists(slope,mk_conj(general derivative,general th)),lhand(concl derivative))
           (CONJ derivative th)

(* s with |- interval_slopes f a s, if there is one. *)
let slopes =
  let table = new_table () and definition = SPEC_ALL interval_slopes and variable = `a:real` in
  fun precision f a -> memoised table (head f,precision,a.low.key,a.high.key) (fun () ->
    try let (_,x) as any = any_member variable a in
        let derivative,pattern = derivative_at precision f x in
        let d = enclose_expression image precision [variable_x,x] pattern in
        let s = interval_of d in
        let unfolded = INST [f,`f:real->real`; interval_term a,`A:real#real`;
                             interval_term s,`S:real#real`] definition in
        Some(s,EQ_MP (SYM unfolded) (for_all any (some_slope derivative (member s d))))
    with Failure _ -> None)

let spanning x y =
  let a = interval_of x and b = interval_of y in
  { low = least a.low b.low; high = greatest a.high b.high }

let chord =
  let lemma = rule CHORD_SLOPE in
  fun precision f v w ->
    let a = spanning v w in
    Option.map (fun (s,th) ->
        let inside,equation = CONJ_PAIR(lemma [v.term; w.term] [th; member a v; member a w]) in
        enclosure_in (lhand(concl inside)) s inside,equation)
      (slopes precision f a)

(* |- f(&0) = &0 *)
let vanishing precision f =
  if mem (head f) ["expm1"; "log1p"; "sin"; "tan"; "asn"; "atn"; "sinh"; "tanh"]
  then Some(pinned(at_point precision f zero)) else None

let condition_number =
  let lemmas = Array.init 3 (fun i -> clause SWEEP_FUNCTION_FORMS (i + 1)) in
  fun precision f a c value (x,scaling) ->
    let s,equation =
      match chord precision f a c with Some s -> s | None -> failwith "a slope is unbounded" in
    let terms = [f; a.term; c.term; x; s.term] in
    let from_zero =
      Option.bind (vanishing precision f) (fun root ->
        match chord precision f c (point zero) with
          Some(z,th) when excludes_zero z -> Some(divide precision s z,z,[th; root])
        | _ -> None) in
    match from_zero with
      Some(ratio,z,facts) when not(excludes_zero value) ->
        ratio,lemmas.(1) (terms @ [z.term]) ([scaling; equation] @ facts @ [nonzero z])
    | _ ->
        let direct = divide precision (multiply precision s c) value in
        let narrowed (ratio,z,facts) =
          intersect direct (transfer (lemmas.(2) [f; c.term; s.term; z.term]
                                                 (facts @ [nonzero value])) ratio) in
        (match from_zero with Some other -> narrowed other | None -> direct),
        lemmas.(0) terms [scaling; equation; nonzero value]

end;;
