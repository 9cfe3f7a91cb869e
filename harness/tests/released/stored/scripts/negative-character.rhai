let s = "abc";
s[-1] = 'x';
print(s);
