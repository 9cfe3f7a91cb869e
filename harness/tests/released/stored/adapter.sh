# The least that version 1 of the protocol asks of an adapter. Every script has one outcome.
while read -r line; do
    case $line in
    *'"op":"hello"'*'"protocol":1'*)
        echo '{"protocol":1,"name":"least","profiles":["rhai"]}'
        ;;
    *'"op":"run"'*'"profile":"rhai"'*'"source":"'*)
        id=${line#*'"id":'}
        echo '{"id":'"${id%%[!0-9]*}"',"outcome":{"output":["from the adapter"],"ending":"uncaught","errors":[{"line":2}]}}'
        ;;
    *) exit 1 ;;
    esac
done
