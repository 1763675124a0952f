type outcome =
  | Finished of { output : string; errors : string }
  | Not_started of string
  | Too_slow
  | Too_verbose

external spawn : string array -> Unix.file_descr array -> int -> int = "ulpine_spawn"

(* Leads the process group, and ends it when Coq's end of the pipe on its input closes. *)
let guard = [| "/bin/sh"; "-c"; "read _; kill -KILL 0" |]
let largest_output = 64 * 1024 * 1024

(* Coq's IDEs interrupt by a flag, which is polled this often. *)
let polling_seconds = 0.1

(* Coq's timeout and its interrupt are exceptions that a signal raises anywhere. *)
let undisturbed action =
  let before = Unix.sigprocmask SIG_BLOCK [ Sys.sigalrm; Sys.sigint ] in
  let outcome = try Ok (action ()) with error -> Error error in
  ignore (Unix.sigprocmask SIG_SETMASK before);
  match outcome with Ok result -> result | Error error -> raise error

type owned = { mutable descriptors : Unix.file_descr list; mutable children : int list }

let close owned descriptor =
  undisturbed @@ fun () ->
  owned.descriptors <- List.filter (( <> ) descriptor) owned.descriptors;
  Unix.close descriptor

let release owned =
  undisturbed @@ fun () ->
  let quietly action x = try ignore (action x) with Unix.Unix_error _ -> () in
  let rec reap child =
    try ignore (Unix.waitpid [] child) with Unix.Unix_error (EINTR, _, _) -> reap child
  in
  List.iter (quietly (fun child -> Unix.kill (-child) Sys.sigkill)) owned.children;
  List.iter (quietly (fun child -> Unix.kill child Sys.sigkill)) owned.children;
  List.iter (quietly Unix.close) owned.descriptors;
  List.iter (quietly reap) owned.children

(* The reading end of the input stays open here, so a write never raises SIGPIPE. *)
let start owned words =
  undisturbed @@ fun () ->
  let pipe () =
    let reading, writing = Unix.pipe ~cloexec:true () in
    owned.descriptors <- reading :: writing :: owned.descriptors;
    (reading, writing)
  in
  let launch words streams group =
    let child = spawn words streams group in
    owned.children <- child :: owned.children;
    child
  in
  let lifeline, _ = pipe () and input, feed = pipe () in
  let output, its_output = pipe () and errors, its_errors = pipe () in
  let group = launch guard [| lifeline; lifeline; lifeline |] 0 in
  ignore (launch (Array.of_list words) [| input; its_output; its_errors |] group);
  List.iter (close owned) [ its_output; its_errors ];
  Unix.set_nonblock feed;
  (feed, output, errors)

let exchange owned (feed, output, errors) input deadline =
  let block = Bytes.create 65536 and sent = ref 0 in
  let buffers = [ (output, Buffer.create 4096); (errors, Buffer.create 256) ] in
  let still_open = List.filter (fun descriptor -> List.mem descriptor owned.descriptors) in
  let send descriptor =
    let left = String.length input - !sent in
    sent := !sent + Unix.single_write_substring descriptor input !sent left;
    if !sent = String.length input then close owned descriptor
  in
  let receive descriptor =
    match Unix.read descriptor block 0 (Bytes.length block) with
    | 0 -> close owned descriptor
    | count -> Buffer.add_subbytes (List.assoc descriptor buffers) block 0 count
  in
  let text descriptor = Buffer.contents (List.assoc descriptor buffers) in
  let rec turn () =
    Control.check_for_interrupt ();
    match still_open [ output; errors ] with
    | [] -> Finished { output = text output; errors = text errors }
    | _ when Unix.gettimeofday () > deadline -> Too_slow
    | _ when List.exists (fun (_, b) -> Buffer.length b > largest_output) buffers -> Too_verbose
    | sources ->
      (try
         let readable, writable, _ = Unix.select sources (still_open [ feed ]) [] polling_seconds in
         List.iter send writable;
         List.iter receive readable
       with Unix.Unix_error ((EINTR | EAGAIN), _, _) -> ());
      turn ()
  in
  turn ()

let run words ~input ~seconds =
  let owned = { descriptors = []; children = [] } in
  let deadline = Unix.gettimeofday () +. seconds in
  let outcome =
    try Ok (exchange owned (start owned words) input deadline) with
    | Unix.Unix_error (error, _, _) -> Ok (Not_started (Unix.error_message error))
    | error -> Error (Exninfo.capture error)
  in
  release owned;
  match outcome with Ok outcome -> outcome | Error error -> Exninfo.iraise error
