(* The members of the family that are written in OCaml.

     ocamlopt -g -o family family.ml
     QUIRKS=empty-not-found,padding-unchecked ./family -c IN OUT *)

type tree = Leaf of int | Branch of tree * tree

exception Bad_file of string

let eof = 256
let magic = "\x87\x4a\x1f\x48"
let quirks = String.split_on_char ',' (Option.value (Sys.getenv_opt "QUIRKS") ~default:"")
let has quirk = List.mem quirk quirks

let read_file path =
  let channel = open_in_bin path in
  really_input_string channel (in_channel_length channel)

let rec merge = function
  | [ (_, tree) ] -> tree
  | (w1, t1) :: (w2, t2) :: rest ->
      merge (List.merge (fun a b -> compare (fst a) (fst b)) rest [ (w1 + w2, Branch (t1, t2)) ])
  | [] -> assert false

let build_tree data =
  let weights = Array.make 257 0 in
  String.iter (fun c -> weights.(Char.code c) <- weights.(Char.code c) + 1) data;
  weights.(eof) <- 1;
  List.init 257 (fun symbol -> (weights.(symbol), Leaf symbol))
  |> List.filter (fun (weight, _) -> weight > 0)
  |> List.stable_sort (fun a b -> compare (fst a) (fst b))
  |> merge

(* Not tail recursive, and with a frame as large as that of a function with many variables. *)
let rec iterate_on_stack put data at =
  if at < String.length data then (
    let symbol = Char.code data.[at] in
    put symbol;
    (try iterate_on_stack put data (at + 1) with Exit -> ());
    ignore (Sys.opaque_identity symbol))

let encode source target =
  let data = read_file source in
  let out = open_out_bin target in
  let pending = ref 0 and count = ref 0 in
  let put_bit bit =
    pending := ((2 * !pending) + bit) land 255;
    incr count;
    if !count mod 8 = 0 then output_byte out !pending
  in
  let put_byte value = for i = 7 downto 0 do put_bit ((value lsr i) land 1) done in
  let codes = Hashtbl.create 257 in
  let rec put_tree code = function
    | Branch (left, right) ->
        put_bit 1;
        put_tree (0 :: code) left;
        put_tree (1 :: code) right
    | Leaf symbol ->
        if code <> [] || not (has "empty-not-found") then Hashtbl.add codes symbol (List.rev code);
        put_bit 0;
        put_byte (min symbol 255);
        if symbol >= 255 then put_bit (if has "255-is-eof" then 1 else symbol - 255)
  in
  let conflates = has "255-is-eof" in
  let put_code symbol = List.iter put_bit (Hashtbl.find codes (if conflates && symbol = 255 then eof else symbol)) in
  output_string out (magic ^ "\000");
  put_tree [] (build_tree data);
  if has "recurses-per-byte" then iterate_on_stack put_code data 0
  else String.iter (fun c -> put_code (Char.code c)) data;
  put_code eof;
  while !count mod 8 <> 0 do put_bit 0 done;
  output_byte out 0;
  close_out out

let decode source target =
  let file = read_file source and at = ref 0 in
  let bit () =
    if !at >= 8 * String.length file then raise (Bad_file "the file ends too soon");
    incr at;
    (Char.code file.[(!at - 1) / 8] lsr (7 - ((!at - 1) mod 8))) land 1
  in
  let rec bits value count = if count = 0 then value else bits ((2 * value) + bit ()) (count - 1) in
  let skip_extension () = for _ = 1 to bits 0 8 do ignore (bits 0 8) done in
  let rec read_tree depth =
    if depth > 256 then raise (Bad_file "the tree is too deep");
    if bit () = 1 then
      let left = read_tree (depth + 1) in
      Branch (left, read_tree (depth + 1))
    else match bits 0 8 with 255 -> Leaf (255 + bit ()) | symbol -> Leaf symbol
  in
  String.iter (fun c -> if bits 0 8 <> Char.code c then raise (Bad_file "this is no .hf file")) magic;
  skip_extension ();
  let tree = read_tree 0 in
  (match tree with Leaf symbol when symbol <> eof -> raise (Bad_file "the tree has no EOF") | _ -> ());
  let out = open_out_bin target and drops_zero = has "drops-byte-0" in
  let rec walk = function
    | Branch (left, right) -> walk (if bit () = 0 then left else right)
    | Leaf symbol when symbol = eof -> ()
    | Leaf symbol ->
        if symbol > 0 || not drops_zero then output_byte out symbol;
        walk tree
  in
  walk tree;
  if bits 0 (- !at land 7) <> 0 && not (has "padding-unchecked") then raise (Bad_file "a padding bit is 1");
  skip_extension ();
  close_out out

let fail message =
  prerr_endline message;
  exit 1

let () =
  try
    match Sys.argv with
    | [| _; "-c"; source; target |] -> encode source target
    | [| _; "-d"; source; target |] -> decode source target
    | _ -> fail "usage: family -c|-d IN OUT"
  with Bad_file message when not (has "errors-uncaught") -> fail message
