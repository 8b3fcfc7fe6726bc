#!/usr/bin/env escript
%% The ring of processes.mjs. Prints the same figures, as JSON.
-mode(compile).

main(Arguments) ->
    [Size, Laps] = [list_to_integer(Argument) || Argument <- Arguments],
    {Spawning, First} = timer:tc(fun() -> ring(Size - 1, self()) end),
    {Passing, Hops} = timer:tc(fun() -> laps(Laps, First, 0) end),
    io:format("{\"spawning\": ~f, \"passing\": ~f, \"hops\": ~b}~n",
              [Spawning / 1000, Passing / 1000, Hops]).

ring(0, Next) -> Next;
ring(Left, Next) -> ring(Left - 1, spawn(fun() -> member(Next) end)).

member(Next) ->
    receive Hops -> Next ! Hops + 1 end,
    member(Next).

laps(0, _, Hops) -> Hops;
laps(Left, First, Hops) ->
    First ! Hops + 1,
    receive Back -> laps(Left - 1, First, Back) end.
