try { throw 1; } catch (e) { print(e); }
throw 2;
