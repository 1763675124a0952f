(* The polynomials of a model, with exact sums and products that prove their results. A symbol
   holds the very term that it stands for, so it needs no hypothesis. That term may be huge, but it
   is shared, and the kernel tells two symbols apart by their numbers without entering it. *)

module Ulpine_polynomial = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic

type sort = Noise_symbol | Input_symbol | Name_symbol

(* A name's definition comes with |- t = definition, for the term t that it holds.
   Each power of a symbol is made once, and keeps its products with the others, its enclosure, and
   c with |- abs power <= c.

   Sum(term,e,x,a) is e + x * a. The polynomial a is not 0, and has only lower symbols than x. The
   powers along e come after x in the order of `precedence`. *)
type symbol =
  { sort: sort; rank: int; weight: int; domain: Ulpine_enclosure.enclosure;
    definition: (polynomial * thm) option; mutable powers: (int * power) list }
and power =
  { base: symbol; degree: int; raised: term; mutable products: (int * thm) list;
    mutable enclosed: Ulpine_enclosure.enclosure option; mutable largest: (number * thm) option }
and polynomial = Literal of number | Sum of term * polynomial * power * polynomial

let term_of = function Literal c -> c.literal | Sum(tm,_,_,_) -> tm

let nothing = Literal zero

let is_nothing = function Literal c -> c.sign = 0 | Sum(_,_,_,_) -> false

let is_one = function Literal c -> c.sign = 1 && c.top = 1 && c.exponent = 0 | _ -> false

let sum e x a = Sum(mk_add (term_of e) (mk_mul x.raised (term_of a)),e,x,a)

let power_of =
  let mk_power = binary `(zpow):real->int->real` in
  fun symbol degree ->
    match List.assq_opt degree symbol.powers with
      Some x -> x
    | None ->
        let raised = mk_power symbol.domain.Ulpine_enclosure.term (exponent_term degree) in
        let x = { base = symbol; degree = degree; raised = raised; products = []; enclosed = None;
                  largest = None } in
        symbol.powers <- (degree,x)::symbol.powers; x

(* z with |- x * y = z, for powers of one symbol. *)
let power_product =
  let natural = clause SYMBOL_POWERS 1 and signed = clause SYMBOL_POWERS 2 in
  fun x y ->
    let z = power_of x.base (x.degree + y.degree) in
    if not(List.mem_assq y.degree x.products) then
     (let terms = [rand x.raised; rand y.raised; rand z.raised; lhand x.raised] in
      let th = if x.degree >= 0 && y.degree >= 0 then natural terms []
               else signed terms [Ulpine_enclosure.nonzero x.base.domain] in
      x.products <- (y.degree,settle th)::x.products);
    z,List.assq y.degree x.products

let top_rank = function Literal _ -> -1 | Sum(_,_,x,_) -> x.base.rank

(* Positive if the first power of p comes before that of q: higher symbols first, and of one symbol
   the positive degrees, then the negative ones, each from the farthest from 0. *)
let precedence p q =
  match p,q with
    Sum(_,_,x,_),Sum(_,_,y,_) when x.base == y.base ->
      if (x.degree > 0) = (y.degree > 0) then Stdlib.abs x.degree - Stdlib.abs y.degree
      else x.degree
  | _ -> top_rank p - top_rank q

(* From |- t = e + x * a, where a may be 0: that polynomial p, with |- t = p. *)
let extend =
  let vanishes = clause POLYNOMIAL_SUM 4 in
  fun e x a th ->
    if is_nothing a then e,TRANS th (vanishes [term_of e; x.raised] []) else sum e x a,th

let plus_nothing = rule REAL_ADD_RID and nothing_plus = rule REAL_ADD_LID

let times_nothing = rule REAL_MUL_RZERO and nothing_times = rule REAL_MUL_LZERO

(* The next three return r with |- --p = r, |- p + q = r and |- p * q = r. *)

let polynomial_negation =
  let lemma = clause POLYNOMIAL_SUM 5 in
  let rec negation = function
      Literal a -> let c,th = exact_negation a in Literal c,th
    | Sum(_,e,x,a) ->
        let f,first = negation e and b,second = negation a in
        sum f x b,lemma [term_of e; x.raised; term_of a; term_of f; term_of b] [first; second] in
  negation

let polynomial_sum =
  let left = clause POLYNOMIAL_SUM 1 and right = clause POLYNOMIAL_SUM 2
  and alike = clause POLYNOMIAL_SUM 3 in
  let rec add p q =
    match p,q with
      Literal a,Literal b -> let c,th = exact_sum a b in Literal c,th
    | _ when is_nothing p -> q,nothing_plus [term_of q] []
    | _ when is_nothing q -> p,plus_nothing [term_of p] []
    | Sum(_,e,x,a),Sum(_,f,y,b) when x == y ->
        let s,first = add e f and c,second = add a b in
        extend s x c (alike [term_of e; term_of f; x.raised; term_of a; term_of b; term_of s;
                             term_of c] [first; second])
    | Sum(_,e,x,a),_ when precedence p q > 0 ->
        let s,th = add e q in
        sum s x a,left [term_of e; x.raised; term_of a; term_of q; term_of s] [th]
    | _,Sum(_,f,y,b) ->
        let s,th = add p f in
        sum s y b,right [term_of p; term_of f; y.raised; term_of b; term_of s] [th]
    | _ -> failwith "polynomial_sum" in
  add

(* r with |- x * p = r, where p has no higher symbol than that of x. *)
let shifted =
  let spread = clause POLYNOMIAL_PRODUCT 6 and alone = clause POLYNOMIAL_PRODUCT 7
  and cancelled = clause POLYNOMIAL_PRODUCT 8 in
  let group x a =
    if is_nothing a then a,times_nothing [x.raised] []
    else if x.degree = 0 then a,cancelled [lhand x.raised; term_of a] []
    else sum nothing x a,alone [x.raised; term_of a] [] in
  let rec shift x = function
      Sum(_,f,y,b) when y.base == x.base ->
        let e,first = shift x f and z,second = power_product x y in
        let g,third = group z b in
        let s,fourth = polynomial_sum e g in
        s,spread [x.raised; term_of f; y.raised; term_of b; term_of e; z.raised; term_of g;
                  term_of s] [first; second; third; fourth]
    | p -> group x p in
  shift

let polynomial_product =
  let left = clause POLYNOMIAL_PRODUCT 1 and left_alone = clause POLYNOMIAL_PRODUCT 2
  and right = clause POLYNOMIAL_PRODUCT 3 and right_alone = clause POLYNOMIAL_PRODUCT 4
  and alike = clause POLYNOMIAL_PRODUCT 5 and one_times = clause POLYNOMIAL_PRODUCT 10
  and times_one = clause POLYNOMIAL_PRODUCT 11 in
  let rec multiply p q =
    match p,q with
      _ when is_nothing p -> p,nothing_times [term_of q] []
    | _ when is_nothing q -> q,times_nothing [term_of p] []
    | _ when is_one p -> q,one_times [term_of q] []
    | _ when is_one q -> p,times_one [term_of p] []
    | Literal a,Literal b -> let c,th = exact_product a b in Literal c,th
    | Sum(_,e,x,a),_ when x.base.rank > top_rank q ->
        let b,second = multiply a q in
        if is_nothing e
        then sum e x b,left_alone [x.raised; term_of a; term_of q; term_of b] [second] else
        let f,first = multiply e q in
        sum f x b,
        left [term_of e; x.raised; term_of a; term_of q; term_of f; term_of b] [first; second]
    | _,Sum(_,f,x,b) when x.base.rank > top_rank p ->
        let a,second = multiply p b in
        if is_nothing f
        then sum f x a,right_alone [term_of p; x.raised; term_of b; term_of a] [second] else
        let e,first = multiply p f in
        sum e x a,
        right [term_of p; term_of f; x.raised; term_of b; term_of e; term_of a] [first; second]
    | Sum(_,e,x,a),_ ->
        let f,first = multiply e q and b,second = multiply a q in
        let c,third = shifted x b in
        let s,fourth = polynomial_sum f c in
        s,alike [term_of e; x.raised; term_of a; term_of q; term_of f; term_of b; term_of c;
                 term_of s] [first; second; third; fourth]
    | _ -> failwith "polynomial_product" in
  multiply

(* The symbols of one box, and the precision of its intervals. *)
type symbols = { interval_bits: int; mutable made: int }

let weight_of x =
  let open Ulpine_enclosure in
  let low = fst(finite x.lower) and high = fst(finite x.upper)
  and log = Ulpine_rounding.ceiling_log in
  if excludes_zero x then (log low + log high) asr 1 else log(greatest (absolute low) high)

(* A new symbol for the enclosed term, or 0: p with |- term = p. *)
let new_symbol =
  let open Ulpine_enclosure in
  let numbered = rule(GSYM model_symbol) and lemma = clause SYMBOL_POWERS 5 in
  fun symbols sort definition x ->
    if is_zero x then nothing,pinned x else
    let tier = match sort with Noise_symbol -> 0 | Input_symbol -> 1 | Name_symbol -> 2 in
    let held = numbered [mk_small_numeral symbols.made; x.term] [] in
    let symbol = { sort = sort; rank = tier lsl 28 + symbols.made; weight = weight_of x;
                   domain = transfer held x; definition = definition; powers = [] } in
    symbols.made <- symbols.made + 1;
    sum nothing (power_of symbol 1) (Literal(power 0)),TRANS held (lemma [symbol.domain.term] [])

end;;
