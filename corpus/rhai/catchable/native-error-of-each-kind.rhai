//@ about: Each catchable kind of error that a native function raises is caught with its fields.
//@ clauses: rhai.native.error
//@ host: {"natives": [{"name": "fail", "params": 0, "does": [{"fail": "ErrorVariableExists"}, {"fail": "ErrorForbiddenVariable"}, {"fail": "ErrorVariableNotFound"}, {"fail": "ErrorPropertyNotFound"}, {"fail": "ErrorIndexNotFound"}, {"fail": "ErrorFunctionNotFound"}, {"fail": "ErrorModuleNotFound"}, {"fail": "ErrorUnboundThis"}, {"fail": "ErrorMismatchDataType"}, {"fail": "ErrorMismatchOutputType"}, {"fail": "ErrorIndexingType"}, {"fail": "ErrorArrayBounds"}, {"fail": "ErrorStringBounds"}, {"fail": "ErrorBitFieldBounds"}, {"fail": "ErrorFor"}, {"fail": "ErrorDataRace"}, {"fail": "ErrorNonPureMethodCallOnConstant"}, {"fail": "ErrorAssignmentToConstant"}, {"fail": "ErrorDotExpr"}, {"fail": "ErrorArithmetic"}]}]}
//@ ending: finished

for round in 0..20 {
    try { fail(); } catch (err) { print(err); }
}
