// The header must compile as C++, and its functions must link under their C names.
#include <shiftlab.h>

#include <cstdio>
#include <memory>

int main()
{
    sl_field *made = nullptr;
    sl_error error;
    if (sl_field_new(&made, "GF(101)", &error) != SL_OK)
        return 1;
    const std::unique_ptr<sl_field, decltype(&sl_field_free)> field(made, sl_field_free);
    std::puts(sl_field_name(field.get()));
}
