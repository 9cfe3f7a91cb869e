eval(`const M = #{}; M["k"] = 1; print(M);`);
