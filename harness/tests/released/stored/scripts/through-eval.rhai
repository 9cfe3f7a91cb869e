fn r() { r() }
try { eval("r()"); } catch { print("caught"); }
