# Writes OUTPUT, a source file in which the function NAME gives the bytes of INPUT. The engines do not know Qt,
# and so cannot use its resources.
file(READ ${INPUT} hex HEX)
string(REGEX REPLACE "(................................)" "\\1\n" hex "${hex}")
string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${hex}")
file(WRITE ${OUTPUT} "#include \"core/network/network.h\"

std::span<const unsigned char> fushi::${NAME}()
{
    static const unsigned char bytes[] = {${bytes}};
    return bytes;
}
")
