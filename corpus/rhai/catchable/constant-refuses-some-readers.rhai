//@ about: Built-in methods that change nothing accept a constant.
//@ clauses: rhai.catchable.constant
//@ output: ["1", "[2]", "true"]

const SIZES = [1, 2];
const VALID = 0..3;
try { print(SIZES.get(0)); } catch (err) { print(err.function); }
try { print(SIZES.extract(1)); } catch (err) { print(err.function); }
try { print(VALID.contains(1)); } catch (err) { print(err.function); }
