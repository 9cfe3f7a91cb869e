const P = #{ x: 1 };
P.x = 2;
