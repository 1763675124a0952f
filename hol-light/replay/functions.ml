(* What the other rules need of the elementary functions. Their theory takes as long to load as the
   rest of the library, so it is loaded at its first use. *)

module Ulpine_functions = struct

open Ulpine_inference
open Ulpine_enclosure
open Ulpine_proof
open Ulpine_model_value

(* Most take a precision first. A function f is a constant; a and c are the computed and the ideal
   value of its operand. *)
type interface =
  { (* Encloses the term f x, or pi, from an enclosure of x. *)
    image: int -> term -> enclosure -> enclosure;
    (* From f, a and c: s with |- f a - f c = s * (a - c), if the derivative is bounded. *)
    chord: int -> term -> enclosure -> enclosure -> (enclosure * thm) option;
    (* From f, a, c, f c, and x with |- a = c * (&1 + x): s with |- f a = f c * (&1 + s * x). *)
    condition_number:
      int -> term -> enclosure -> enclosure -> enclosure -> term * thm -> enclosure * thm;
    (* A value of f x, from bits and rounds, a value of x, and enclosures of x and of f x. *)
    model_value: Ulpine_polynomial.symbols -> int * int -> value -> enclosure -> enclosure -> value;
    logarithm_near_zero: instance -> fact;
    law: instance -> fact;
    power_of_two: instance -> fact;
    taylor: instance -> fact }

let is_name name =
  List.mem name ["pi"; "exp"; "exp2"; "expm1"; "ln"; "log2"; "log10"; "log1p"; "sin"; "cos"; "tan";
                 "asn"; "acs"; "atn"; "sinh"; "cosh"; "tanh"; "cbrt"]

let installed : interface option ref = ref None

let loaded () =
  if Option.is_none !installed then Ulpine_library.load_functions ();
  Option.get !installed

(* As for arithmetic, with functions and extrema too. *)
let operate precision tm operands =
  match head tm,operands with
    ("real_min" | "real_max"),[x; y] -> Ulpine_selection.extremum tm x y
  | name,[x] when is_name name ->
      { ((loaded ()).image precision tm x) with term = tm }
  | _ -> operate precision tm operands

end;;
