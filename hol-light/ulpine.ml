(* Ulpine's library for HOL Light. Load it once, from any directory, then the certificates:

     loadt "DIRECTORY/ulpine.ml";;
     let theorem = Ulpine.load "certificate.ml";;

   theory/ defines the rounding operators and proves each rule of the proof system. replay/ applies
   those theorems to the steps of a proof; it only calls the kernel, so it need not be trusted.
   Each has a folder functions/, which is loaded when a certificate first needs it. *)

needs "Library/floor.ml";;

module Ulpine_library = struct

let directory =
  let named = Filename.dirname !Location.input_name in
  if Filename.is_relative named then Filename.concat (Sys.getcwd ()) named else named

(* Afterwards, the user's overloading has its priority back. *)
let keeping_interface action =
  let interface = !the_interface in
  let restore () = the_interface := interface @ subtract !the_interface interface in
  match action () with () -> restore () | exception failure -> restore (); raise failure

let load folder names =
  let load_file name =
    let path = Filename.concat (Filename.concat directory folder) (name ^ ".ml") in
    if not(Toploop.use_silently Format.std_formatter path)
    then failwith("Ulpine: cannot load " ^ path) in
  keeping_interface(fun () -> prioritize_real (); do_list load_file names)

let load_functions () =
  keeping_interface(fun () ->
    prioritize_num ();
    needs "Library/transc.ml";
    load "theory/functions"
     ["definitions"; "derivatives"; "bounds"; "reductions"; "power_series"; "intervals";
      "polynomials"; "rules_taylor"; "rules_scale"];
    load "replay/functions"
     ["expression"; "power_series"; "approximation"; "image"; "interval"; "slope"; "budget";
      "coefficients"; "expansion"; "model_function"; "rules_taylor"; "interface"])

end;;

Ulpine_library.load "theory"
 ["powers"; "grids"; "formats"; "rounding"; "directions"; "literals"; "rules_logic";
  "rules_ranges"; "rules_relative"; "rules_grids"; "rules_rounding"; "rules_sweeps";
  "rules_transfer"; "exponents"; "floats"; "exact_operations"; "exact_splitting"; "rules_exact";
  "rules_models"; "rules_order"; "spellings"; "rules_selections"; "rules_ulps"; "rules_scale"];;

Ulpine_library.load "replay"
 ["inference"; "number"; "arithmetic"; "constant"; "rational"; "enclosure"; "rounding"; "selection";
  "proof"; "quotation"; "spelling"; "rules_logic"; "rules_ranges"; "identity"; "rules_equalities";
  "rules_relative"; "rules_grids"; "rules_rounding"; "rules_transfer"; "rules_exact"; "polynomial";
  "polynomial_bound"; "polynomial_trim"; "polynomial_unfold"; "model_value"; "functions";
  "rules_functions"; "boxes"; "sweep_backward"; "sweep_forward"; "sweep_ulps"; "rules_sweeps";
  "model_series"; "model_node"; "rules_models"; "rules_order"; "rules_scale"; "steps"; "statement";
  "format_1"; "format_2"; "entry"];;
