//@ about: The limit on depth holds in an exported declaration.
//@ clauses: rhai.depth.limit rhai.fatal.nested-syntax
//@ host: {"expression-depth": {"script": 1, "function": 0}, "calls": [{"function": {"name": "main"}}]}
//@ prints: Syntax error: Expression exceeds maximum complexity

fn main() {
    try { eval("export let a = ((1));"); } catch (e) { print(e.message); }
    try { eval("export const A = ((1));"); } catch (e) { print(e.message); }
}
