(* The walk over a tree of boxes, which sweeps and models share. *)

module Ulpine_boxes = struct

open Ulpine_enclosure
open Ulpine_proof

(* Every inference handles its theorems' hypotheses, and a box has many. So a leaf is proved from
   their conjunction alone. Returns that conjunction, and the enclosures that assume it. *)
let gather enclosures =
  let conjunction = itlist CONJ (flat(map bounds enclosures)) TRUTH in
  let rest = ref(ASSUME(concl conjunction)) in
  let next (c,_) = let first,others = CONJ_PAIR !rest in rest := others; c,first in
  let assumed x =
    let lower =
      Option.map next x.lower in { x with lower = lower; upper = Option.map next x.upper } in
  conjunction,rev(List.rev_map assumed enclosures)

let discharge th = function
    Holds result -> Holds(PROVE_HYP th result)
  | Enclosed x ->
      let free (c,result) = c,PROVE_HYP th result in
      Enclosed { x with lower = Option.map free x.lower; upper = Option.map free x.upper }

(* Proves the claim on every box. `whole` gives an input node's enclosure before any split, and
   `leaf` proves the claim from such a function for one box. *)
let cover claim whole leaf boxes =
  let range_in split i = match List.assq_opt i split with Some x -> x | None -> whole i in
  let rec walk split = function
      Leaf(kind,precision) ->
        let conjunction,assumed = gather(map snd split) in
        discharge conjunction (leaf (range_in(zip (map fst split) assumed)) kind precision)
    | Split(i,middle,first,second) ->
        let alternatives,lower,upper = Ulpine_rounding.halves middle (range_in split i) in
        let within half = walk ((i,half)::List.remove_assq i split) in
        let below = within lower first in
        by_cases claim alternatives below (within upper second) in
  walk [] boxes

end;;
