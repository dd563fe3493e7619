# Frozen with program.toml. It answers only if it is called as the first version called it.
read -r point
[ "$point" = '{"metal":"cast iron","n":3,"x":[0.5,-0.25]}' ] || exit 1
[ "$1|$2|$3|$4|$NADIR_WORKER" = 'cast iron|--x=-0.25|{3}|7|0' ] || exit 2
echo "a line of the log"
echo 1.5e1
