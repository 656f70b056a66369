(* A right .hf compressor, as a student might write it: -c FILE writes FILE.hf, and -d FILE.hf writes FILE. *)

type tree = Leaf of int | Branch of tree * tree

let eof = 256
let magic = "\x87\x4a\x1f\x48"

let rec merge = function
  | [] -> assert false
  | [ (_, tree) ] -> tree
  | (a, left) :: (b, right) :: rest -> merge (List.merge compare [ (a + b, Branch (left, right)) ] rest)

let tree_of data =
  let counts = Array.make (eof + 1) 0 in
  counts.(eof) <- 1;
  String.iter (fun c -> counts.(Char.code c) <- counts.(Char.code c) + 1) data;
  Array.to_list (Array.mapi (fun symbol count -> (count, Leaf symbol)) counts)
  |> List.filter (fun (count, _) -> count > 0)
  |> List.sort compare |> merge

let compress source sink =
  let data = really_input_string source (in_channel_length source) in
  let w = Bits.writer sink and codes = Array.make (eof + 1) [] in
  let rec write path = function
    | Branch (left, right) -> Bits.put w 1; write (0 :: path) left; write (1 :: path) right
    | Leaf symbol ->
        codes.(symbol) <- List.rev path;
        Bits.put w 0;
        Bits.put_byte w (min symbol 255);
        if symbol >= 255 then Bits.put w (symbol - 255)
  in
  output_string sink (magic ^ "\000");
  write [] (tree_of data);
  String.iter (fun c -> List.iter (Bits.put w) codes.(Char.code c)) data;
  List.iter (Bits.put w) codes.(eof);
  Bits.pad w;
  output_byte sink 0

let read_tree r =
  let seen = Array.make (eof + 1) false in
  let rec read depth =
    if depth > eof then failwith "the tree is too deep";
    if Bits.get r = 1 then
      let left = read (depth + 1) in
      Branch (left, read (depth + 1))
    else
      let byte = Bits.get_byte r in
      let symbol = if byte = 255 then byte + Bits.get r else byte in
      if seen.(symbol) then failwith "a symbol has two leaves";
      seen.(symbol) <- true;
      Leaf symbol
  in
  let tree = read 0 in
  if not seen.(eof) then failwith "the tree has no end-of-file leaf";
  tree

let decompress source sink =
  let skip_extension () = ignore (really_input_string source (input_byte source)) in
  if really_input_string source 4 <> magic then failwith "not a .hf file";
  skip_extension ();
  let r = Bits.reader source in
  let root = read_tree r in
  let rec walk = function
    | Branch (left, right) -> walk (if Bits.get r = 0 then left else right)
    | Leaf symbol -> if symbol <> eof then (output_byte sink symbol; walk root)
  in
  walk root;
  if not (Bits.rest_is_zero r) then failwith "the padding is not zero";
  skip_extension ()

let convert how input output =
  let source = open_in_bin input in
  let sink = open_out_bin output in
  how source sink;
  close_out sink

let () =
  try
    match Sys.argv with
    | [| _; "-c"; file |] -> convert compress file (file ^ ".hf")
    | [| _; "-d"; file |] when Filename.check_suffix file ".hf" ->
        convert decompress file (Filename.chop_suffix file ".hf")
    | _ -> failwith "usage: huffman -c FILE | huffman -d FILE.hf"
  with
  | Failure message | Sys_error message -> prerr_endline message; exit 1
  | End_of_file -> prerr_endline "the file is cut short"; exit 1
