let x = 1;
eval("let y = 2");
let x = 3;
print(y);
