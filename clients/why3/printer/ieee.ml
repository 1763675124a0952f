open Formula

type t = {
  format : format;
  value : term;
  finite : Formula.t;
  ordered : Formula.t;
  number : Formula.t;
  above : Formula.t;
  below : Formula.t;
  doubt : Formula.t;
  is_clamped : bool;
}

let zero : term = integer 0
let largest (format : format) : term = make (Constant format.largest)
let too_high (format : format) (value : term) : Formula.t = less (largest format) value

let too_low (format : format) (value : term) : Formula.t =
  less value (make (Negate (largest format)))

let overflows (format : format) (value : term) : Formula.t =
  any [ too_low format value; too_high format value ]

let unknown (format : format) (value : term) ~(is_nan : Formula.t) : t =
  let number = negate is_nan in
  { format; value; number; ordered = number; doubt = falsity; is_clamped = true;
    finite = all [ number; negate (overflows format value) ];
    above = too_high format value;
    below = too_low format value }

let literal (format : format) (value : term) : t =
  { format; value; finite = truth; ordered = truth; number = truth; above = falsity;
    below = falsity; doubt = falsity; is_clamped = true }

let valued (format : format) (value : term) ~(guard : Formula.t) : t =
  let finite = all [ guard; negate (overflows format value) ] in
  { (literal format value) with finite; ordered = finite; doubt = negate guard }

let is_nearest (direction : string) : bool = direction.[0] = 'n'

(* A directed rounding may overflow to a finite number. *)
let saturates (format : format) (direction : string) (value : term) : Formula.t =
  if is_nearest direction then falsity else overflows format value

let rounded (format : format) (direction : string) (exact : term) ~(guard : Formula.t) : t =
  let value = make (Round (Floating format, direction, exact)) in
  let finite = all [ guard; negate (overflows format value) ] in
  { format; value; finite; number = truth; is_clamped = false;
    ordered = (if is_nearest direction then guard else finite);
    above = any [ negate guard; too_high format value ];
    below = any [ negate guard; too_low format value ];
    doubt = any [ negate guard; saturates format direction value ] }

(* An operation whose result is NaN if an operand is, and is finite only if they all are and the
   domain holds. *)
let operate (direction : string) (operands : t list) ?(domain : Formula.t = truth)
    (exact : term) : t =
  let format = (List.hd operands).format and each field = List.map field operands in
  let guard = all (each (fun a -> a.finite) @ [ domain ]) in
  let result = rounded format direction exact ~guard in
  { result with
    number = all (each (fun a -> a.number));
    doubt = any (saturates format direction result.value :: each (fun a -> a.doubt)) }

let add (direction : string) (a : t) (b : t) : t =
  let exact =
    match b.value.shape with
    | Negate subtracted -> Binary ('-', a.value, subtracted)
    | _ -> Binary ('+', a.value, b.value)
  in
  let sum = operate direction [ a; b ] (make exact) in
  { sum with
    above = any [ a.above; b.above; a.doubt; b.doubt; too_high a.format sum.value ];
    below = any [ a.below; b.below; a.doubt; b.doubt; too_low a.format sum.value ] }

let product (a : t) (b : t) : term = make (Binary ('*', a.value, b.value))
let multiply (direction : string) (a : t) (b : t) : t = operate direction [ a; b ] (product a b)

let fma (direction : string) (a : t) (b : t) (c : t) : t =
  operate direction [ a; b; c ] (make (Binary ('+', product a b, c.value)))

(* A quotient by an infinity is finite too. *)
let divide (direction : string) (a : t) (b : t) : t =
  let domain = negate (atom (Equal (b.value, zero))) in
  let quotient = operate direction [ a; b ] ~domain (make (Binary ('/', a.value, b.value))) in
  { quotient with doubt = any [ quotient.doubt; negate b.finite ] }

let sqrt (direction : string) (a : t) : t =
  operate direction [ a ] ~domain:(at_most zero a.value) (make (Call ("sqrt", a.value)))

let to_integral (direction : string) (a : t) : t =
  { a with value = make (Round (Fixed 0, direction, a.value)) }

let relate (relation : Symbol.relation) (a : term) (b : term) : Formula.t =
  match relation with Below -> less a b | At_most -> at_most a b | Same -> atom (Equal (a, b))

(* These two are exact where the datum is ordered. *)
let is_above (a : t) : Formula.t = if a.above = falsity then falsity else too_high a.format a.value
let is_below (a : t) : Formula.t = if a.below = falsity then falsity else too_low a.format a.value

(* Overflow keeps the order of two values, but may make them equal. *)
let compare (relation : Symbol.relation) (a : t) (b : t) : Bracket.t =
  let ordered = all [ a.ordered; b.ordered ] and related = relate relation a.value b.value in
  let merged =
    if a.is_clamped && b.is_clamped then falsity
    else any [ all [ is_above a; is_above b ]; all [ is_below a; is_below b ] ]
  in
  (* What a <= b says of infinities. The second part only spares the prover some cases. *)
  let specials a b =
    let only_if cause result = if cause = falsity then negate result else truth in
    all
      [ any [ a.below; b.above; a.doubt; b.doubt; ordered ];
        implies ordered (all [ only_if b.above (is_above a); only_if a.below (is_below b) ]) ]
  in
  let is_strict = relation = Below in
  { sure = all [ ordered; related; (if is_strict then negate merged else truth) ];
    maybe =
      all
        [ a.number; b.number; specials a b; (if relation = Same then specials b a else truth);
          implies ordered (any [ (if is_strict then falsity else merged); related ]) ] }

let identical (a : t) (b : t) : Bracket.t =
  let same = compare Same a b in
  { sure = all [ same.sure; negate (atom (Equal (a.value, zero))) ];
    maybe = any [ all [ negate a.ordered; negate b.ordered ]; same.maybe ] }

let test (test : Symbol.test) (a : t) ~(itself : Formula.t) : Bracket.t =
  let finite_and property : Bracket.t =
    let sure = all [ a.finite; property ] in
    { sure; maybe = all [ a.number; any [ a.doubt; sure ] ] }
  in
  let signed low high : Bracket.t =
    { sure = any [ itself; all [ a.ordered; less low high ] ];
      maybe = all [ itself; implies a.ordered (at_most low high) ] }
  in
  match test with
  | Finite -> finite_and truth
  | Zero -> finite_and (atom (Equal (a.value, zero)))
  | Integral -> finite_and (atom (Integer a.value))
  | Nan -> { sure = negate a.number; maybe = negate a.ordered }
  | Infinite ->
      { sure = all [ a.ordered; overflows a.format a.value ];
        maybe = all [ a.number; any [ a.above; a.below ] ] }
  | Positive -> signed zero a.value
  | Negative -> signed a.value zero

let abs (a : t) : t =
  { a with value = make (Abs a.value); above = any [ a.above; a.below ]; below = falsity }

let negate (a : t) : t = { a with value = make (Negate a.value); above = a.below; below = a.above }
