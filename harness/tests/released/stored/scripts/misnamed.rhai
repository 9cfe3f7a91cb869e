try { [1].find(|x| 1 / 0); } catch (e) { print(e); }
