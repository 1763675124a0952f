(* What `--check` runs, after ulpine.ml. Each certificate is loaded in a fork of this process, so
   they run in parallel, and none sees what another has done. *)

Topdirs.dir_load Format.std_formatter "unix.cma";;

module Ulpine_check = struct

(* A certificate lists the functions that it mentions, between quotes, on one line. *)
let needs_functions path =
  exists (fun line -> exists Ulpine_functions.is_name (String.split_on_char '"' line))
    (filter (fun line -> String.contains line '"') (strings_of_file path))

(* All that it prints goes to the file's name with ".out" added. *)
let check_and_exit mark path =
  let output = Unix.descr_of_out_channel(open_out(path ^ ".out")) in
  Unix.dup2 output Unix.stdout;
  Unix.dup2 output Unix.stderr;
  (match Ulpine.load path with
     _ -> mark "accepted"
   | exception failure -> Format.print_string(Printexc.to_string failure); mark "rejected");
  exit 0

let all mark jobs paths =
  if exists needs_functions paths then Ulpine.load_functions ();
  let running = Hashtbl.create jobs in
  let wait () =
    let child = fst(Unix.wait ()) in
    Option.iter (fun number -> mark("done " ^ string_of_int number))
      (Hashtbl.find_opt running child);
    Hashtbl.remove running child in
  let start number path =
    while Hashtbl.length running >= jobs do wait () done;
    Format.print_flush ();
    match Unix.fork () with
      0 -> (try check_and_exit mark path with _ -> exit 1)
    | child -> Hashtbl.add running child number in
  List.iteri start paths;
  while Hashtbl.length running > 0 do wait () done

end;;
