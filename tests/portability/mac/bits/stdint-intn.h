// Stands in for glibc's header, so that int64_t is what it is on a Mac: another type than ptrdiff_t.
#pragma once

typedef signed char int8_t;
typedef short int16_t;
typedef int int32_t;
typedef long long int64_t;
