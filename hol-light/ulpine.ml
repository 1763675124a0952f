(* Ulpine's library for HOL Light. Load it once, from any directory, then the certificates:

     loadt "DIRECTORY/ulpine.ml";;
     let theorem = Ulpine.load "certificate.ml";;

   theory/ defines the rounding operators and proves each rule of the proof system. replay/ applies
   those theorems to the steps of a proof; it only calls the kernel, so it need not be trusted. *)

needs "Library/floor.ml";;

let () =
  let directory = Filename.dirname !Location.input_name and interface = !the_interface in
  let load folder name =
    let path = Filename.concat (Filename.concat directory folder) (name ^ ".ml") in
    if not(Toploop.use_silently Format.std_formatter path)
    then (the_interface := interface; failwith("Ulpine: cannot load " ^ path)) in
  prioritize_real ();
  do_list (load "theory")
   ["powers"; "grids"; "formats"; "rounding"; "directions"; "literals"; "rules_logic";
    "rules_ranges"; "rules_relative"; "rules_grids"; "rules_rounding"; "rules_sweeps";
    "rules_transfer"; "exponents"; "floats"; "exact_operations"; "exact_splitting"; "rules_exact";
    "rules_models"; "rules_order"; "spellings"];
  do_list (load "replay")
   ["inference"; "number"; "arithmetic"; "constant"; "rational"; "enclosure"; "rounding"; "proof";
    "rules_logic"; "rules_ranges"; "identity"; "rules_equalities"; "rules_relative"; "rules_grids";
    "rules_rounding"; "boxes"; "sweep_backward"; "sweep_forward"; "rules_sweeps"; "rules_transfer";
    "rules_exact"; "polynomial"; "polynomial_bound"; "polynomial_trim"; "polynomial_unfold";
    "model_value"; "model_series"; "model_node"; "rules_models"; "rules_order"; "steps";
    "statement"; "format_1"; "format_2"; "entry"];
  the_interface := interface;;
