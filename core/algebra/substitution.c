#include "algebra/substitution.h"

TermId substitute(Store *store, TermId root, const Map *values)
{
    IdList terms = {0};
    Map images = {0};
    TermId image = root;
    term_collect(&terms, store, &root, 1);
    for (uint32_t i = 0; i < terms.count; i++) {
        TermId id = terms.items[i];
        Term term = term_at(store, id);
        image = map_get(values, id);
        if (image == NONE)
            image =
                term_rebuild(store, id, map_get(&images, term.left), map_get(&images, term.right));
        map_set(&images, id, image);
    }
    array_clear(&terms);
    map_clear(&images);
    return image;
}
