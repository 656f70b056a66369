(* Bits over channels, the most significant first. *)

type writer = { sink : out_channel; mutable held : int; mutable count : int }

let writer sink = { sink; held = 0; count = 0 }

let put w bit =
  w.held <- (w.held lsl 1) lor bit;
  w.count <- w.count + 1;
  if w.count = 8 then begin
    output_byte w.sink w.held;
    w.held <- 0;
    w.count <- 0
  end

let put_byte w value = for i = 7 downto 0 do put w ((value lsr i) land 1) done
let pad w = while w.count > 0 do put w 0 done

type reader = { source : in_channel; mutable current : int; mutable left : int }

let reader source = { source; current = 0; left = 0 }

let get r =
  if r.left = 0 then begin
    r.current <- input_byte r.source;
    r.left <- 8
  end;
  r.left <- r.left - 1;
  (r.current lsr r.left) land 1

let get_byte r =
  let value = ref 0 in
  for _ = 1 to 8 do value := (!value lsl 1) lor get r done;
  !value

let rest_is_zero r = r.current land ((1 lsl r.left) - 1) = 0
