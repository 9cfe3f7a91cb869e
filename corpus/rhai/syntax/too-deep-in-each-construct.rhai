//@ about: The limit on depth holds in every construct, wherever its count runs out.
//@ clauses: rhai.depth.limit rhai.fatal.nested-syntax
//@ host: {"expression-depth": {"script": 6, "function": 0}, "custom-syntax": true}
//@ prints: Syntax error: Expression exceeds maximum complexity

fn main() {
    let texts = [
        "@", "{ { { { @ } } } }", "[#{ a: @ }]", "[-do { @ } while a]", "[-for x in @ {}]",
        "[-switch @ {}]", "[-{ @ }]", "[[@]]", "[a.f(@)]", "[a[@]]", "[do { @ } while a]",
        "[for x in @ {}]", "[if @ {}]", "[once(@)]", "[switch @ {}]", "[while @ {}]", "[{ @ }]",
        "[|| @]", "{ { { const a = @ } } }", "{ { { do { @ } while a } } }",
        "{ { { for x in @ {} } } }", "{ { { if @ {} } } }", "{ (if @ {}) }", "-{ import @ }",
        "{ { { import @ } } }", "-{ let a = @ }", "{ { { let a = @ } } }", "once(@)",
        "{ { { return @ } } }", "{ { { switch @ {} } } }", "-{ try { @ } catch {} }",
        "{ { { try { @ } catch {} } } }", "{ { { while @ {} } } }", "{ (while @ {}) }", "-|| !@",
        "-|| #{ a: @ }", "-|| +@", "-|| -@", "-|| [@]", "-|| `${@}`", "-|| a + b * @", "-|| a + b + @",
        "-|| a.f(@)", "-|| a[@]", "|| loop { break @ }", "-|| once(@)", "-|| || @",
    ];
    for text in texts {
        text.replace("@", "((((((1))))))");
        try { eval(text); } catch (e) { print(e.message); }
    }
}
main();
