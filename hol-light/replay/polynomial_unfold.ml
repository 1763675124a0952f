(* Replacing names by their definitions. The polynomials that wait are kept in a skew heap, so that
   a step does not pass over all that the steps before it have left. *)

module Ulpine_polynomial_unfold = struct

open Ulpine_inference
open Ulpine_arithmetic
open Ulpine_polynomial
open Ulpine_polynomial_trim

(* Fork(term,p,l,r) is p + (l + r). No power in l or r comes before the first of p. *)
type heap = Single of polynomial | Fork of term * polynomial * heap * heap

let heap_term = function Single p -> term_of p | Fork(tm,_,_,_) -> tm

let first_of = function Single p -> p | Fork(_,p,_,_) -> p

let is_empty = function Single p -> is_nothing p | Fork(_,_,_,_) -> false

let fork p l r = Fork(mk_add (term_of p) (mk_add (heap_term l) (heap_term r)),p,l,r)

let lemmas = Array.init 8 (fun i -> clause POLYNOMIAL_HEAP (i + 1))

(* h with |- a + b = h *)
let rec meld a b =
  let under side other = function
      Single p -> fork p other (Single nothing),lemmas.(2 + side) [term_of p; heap_term other] []
    | Fork(_,p,l,r) ->
        let m,th = meld r other in
        fork p m l,lemmas.(side) (term_of p::map heap_term [l; r; other; m]) [th] in
  if is_empty a then b,nothing_plus [heap_term b] []
  else if is_empty b then a,plus_nothing [heap_term a] []
  else if precedence (first_of a) (first_of b) >= 0 then under 0 b a else under 1 a b

(* Takes out the first group: h and a with |- heap = h + x * a. *)
let pop = function
    Single(Sum(tm,e,_,a)) -> Single e,Single a,REFL tm
  | Fork(_,Sum(_,e,x,a),l,r) ->
      let m,first = meld l r in
      let h,second = meld (Single e) m in
      h,Single a,
      lemmas.(4) ([term_of e; x.raised; term_of a] @ map heap_term [l; r; m; h]) [first; second]
  | _ -> failwith "pop"

(* The same for all the groups of x, which is the first power. *)
let take x heap =
  let rec more (h,a,th) =
    match first_of h with
      Sum(_,_,y,_) when y == x ->
        let k,b,next = pop h in
        let c,joined = meld a b in
        more(k,c,lemmas.(5) ([heap_term heap; heap_term h; x.raised] @ map heap_term [a; k; b; c])
                            [th; next; joined])
    | _ -> h,a,th in
  more(pop heap)

let has_names = function Sum(_,_,x,_) -> x.base.sort = Name_symbol | Literal _ -> false

(* From |- t = d: |- x = d, for the first power x of the name that holds t. *)
let definition_of =
  let lemma = clause SYMBOL_POWERS 6 in
  fun x defined -> let name = lhand x.raised in TRANS (lemma [lhand name; rand name] []) defined

(* p with |- heap = p. Names are unfolded if there is a level. *)
let rec collect level heap =
  match heap,first_of heap with
    Single p,_ when level = None || not(has_names p) -> p,REFL(term_of p)
  | Fork(_,_,l,r),(Literal _ as c) ->
      let m,first = meld l r in
      let d,second = collect None m in
      let s,third = polynomial_sum c d in
      s,lemmas.(6) ([term_of c] @ map heap_term [l; r; m] @ [term_of d; term_of s])
                   [first; second; third]
  | _,Literal _ -> failwith "collect"
  | _,Sum(_,_,x,_) ->
      let h,factors,taken = take x heap in
      let a,gathered = collect None factors in
      let h,rest,th =
        match level,x.base.definition with
          Some k,Some(d,defined) when x.degree = 1 ->
            let cuts,rests,divided = parts a (cut (k - weight_in x) a) in
            let p,product = polynomial_product d cuts in
            let waiting,joined = meld (Single p) h in
            waiting,(rests,REFL(term_of rests)),
            lemmas.(7) [heap_term heap; heap_term h; x.raised; heap_term factors; term_of cuts;
                        term_of rests; term_of d; term_of p; heap_term waiting]
                       [taken; TRANS divided (SYM gathered); definition_of x defined; product;
                        joined]
        | _ -> h,(a,gathered),taken in
      let p,rebuilt = rebuild (collect level h) x rest in
      p,TRANS th rebuilt

(* r with |- p = r *)
let polynomial_unfold bits p =
  collect (if is_nothing p then None else Some(fst(leader p) - bits)) (Single p)

end;;
