(* Encloses a polynomial, with the checker's operations in the checker's order. *)

module Ulpine_polynomial_bound = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_polynomial

(* Most noise has a range [-c, c], and so has any multiple of it. Within(t,(c,|- abs t <= c)) proves
   both ends at once. A coefficient waits until it is known which form is needed. *)
type bound = Coefficient of number | Within of term * (number * thm) | Between of enclosure

let bounded = function Coefficient c -> c.literal | Within(tm,_) -> tm | Between x -> x.term

let as_enclosure precision = function
    Coefficient c -> trim precision (point c)
  | Within(tm,size) -> symmetric tm size
  | Between x -> x

(* c with |- abs t <= c *)
let size_of =
  let table = new_table () and positive = linear `!a c. &0 <= a ==> a <= c ==> abs a <= c`
  and negative = linear `!a c. &0 <= a ==> a <= c ==> abs(--a) <= c` in
  fun precision -> function
    Coefficient c -> memoised table (c.key,precision) (fun () ->
      let a = absolute c in
      let d = to_precision Upper precision a in
      d,(if c.sign < 0 then negative else positive) [a.literal; d.literal]
          [at_most zero a; at_most a d])
  | Within(_,size) -> size
  | Between x -> finite (magnitude x).upper

(* From |- t = u. *)
let moved =
  let lemma = clause SYMMETRIC_BOUNDS 3 in
  fun precision equation -> function
    Within(tm,(c,th)) ->
      let other = rand(concl equation) in
      Within(other,(c,lemma [tm; other; c.literal] [th; equation]))
  | b -> Between(transfer equation (as_enclosure precision b))

let rec power_range =
  let first = clause SYMBOL_POWERS 3 and inverse = clause SYMBOL_POWERS 4 in
  fun precision x ->
    let domain = x.base.domain and range = power_range precision and raised = power_of x.base in
    let compute () =
      if x.degree = 1 then transfer (first [domain.term] []) domain
      else if x.degree = -1 then
        transfer (inverse [domain.term] []) (divide precision (unit ()) domain)
      else if x.degree land 1 = 0 then
        let half = raised(x.degree / 2) in
        transfer (snd(power_product half half)) (square precision (range half))
      else
        let one = raised(compare x.degree 0) in
        let even = raised(x.degree - one.degree) in
        transfer (snd(power_product even one)) (multiply precision (range even) (range one)) in
    if Option.is_none x.enclosed then x.enclosed <- Some { (compute ()) with term = x.raised };
    Option.get x.enclosed

let power_size precision x =
  if Option.is_none x.largest then x.largest <- (magnitude(power_range precision x)).upper;
  finite x.largest

let is_symmetric x =
  let low = fst(finite x.lower) and high = fst(finite x.upper) in
  low.sign < 0 && compare_numbers (opposite low) high = 0

(* Encloses x * t. *)
let scaled =
  let lemma = clause SYMMETRIC_BOUNDS 2 and cancelled = clause POLYNOMIAL_PRODUCT 8 in
  fun precision x b ->
    let tm = bounded b in
    if x.degree = 0 then moved precision (SYM(cancelled [lhand x.raised; tm] [])) b else
    match b,power_range precision x with
      (Coefficient _ | Between _),range when not(is_symmetric range) ->
        Between(multiply precision range (as_enclosure precision b))
    | _ ->
        let c,left = power_size precision x and d,right = size_of precision b in
        let product,exact = exact_product c d in
        Within(mk_mul x.raised tm,
               shorten Upper precision (product,lemma [x.raised; tm] [left; right; exact]))

let added =
  let lemma = clause SYMMETRIC_BOUNDS 1 and from_zero = linear `!t. t = &0 + t` in
  fun precision a b ->
    match a,b with
      Coefficient c,_ when c.sign = 0 -> moved precision (from_zero [bounded b] []) b
    | Within(s,left),Within(t,right) ->
        Within(mk_add s t,add_ends Upper precision (lemma [s; t]) left right)
    | _ -> Between(add precision (as_enclosure precision a) (as_enclosure precision b))

(* The power that can be taken out of a polynomial whose first power is x. *)
let rec common_power x = function
    Sum(_,e,y,_) when y.base == x.base && (y.degree > 0) = (x.degree > 0) -> common_power y e
  | p -> if is_nothing p && x.base.sort <> Noise_symbol then Some x else None

(* q with |- x * q = p. One power of q has the degree 0, so it serves only to be bounded. *)
let rec cofactor =
  let lemma = clause POLYNOMIAL_PRODUCT 9 in
  fun x -> function
    Literal _ -> nothing,times_nothing [x.raised] []
  | Sum(_,f,y,b) ->
      let e,first = cofactor x f and z = power_of x.base (y.degree - x.degree) in
      sum e z b,lemma [x.raised; term_of f; y.raised; term_of b; term_of e; z.raised]
                      [first; snd(power_product x z)]

let polynomial_bound =
  let early = clause POLYNOMIAL_REGROUP 1 and late = clause POLYNOMIAL_REGROUP 2
  and finished = clause POLYNOMIAL_REGROUP 3 in
  fun precision ->
    (* Adds the groups of p to s, earliest first. Returns the total t with |- s + p = t. *)
    let rec accumulate s p =
      match p with
        Literal c when c.sign = 0 -> s,plus_nothing [bounded s] []
      | Literal c -> let t = added precision s (Coefficient c) in t,REFL(bounded t)
      | Sum(tm,e,x,a) ->
          let g = scaled precision x (bound a) in
          let step lemma (t,th) = lemma [bounded s; term_of e; rand tm; bounded t] [th] in
          if x.degree >= 0
          then let rest = accumulate (added precision s g) e in fst rest,step early rest
          else let rest = accumulate s e in added precision (fst rest) g,step late rest
    and total p =
      let t,th = accumulate (Coefficient zero) p in
      moved precision (finished [term_of p; bounded t] [th]) t
    and bound p =
      match p with
        Literal c -> Coefficient c
      | Sum(_,e,x,a) when is_nothing e ->
          added precision (Coefficient zero) (scaled precision x (bound a))
      | Sum(_,e,x,_) ->
          match common_power x e with
            None -> total p
          | Some s ->
              let q,th = cofactor s p in moved precision th (scaled precision s (total q)) in
    fun p -> { (as_enclosure precision (bound p)) with term = term_of p }

end;;
