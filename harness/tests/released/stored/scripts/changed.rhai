print(switch 1 { 1 if false => "guard", 0..2 => "range", _ => "default" });
