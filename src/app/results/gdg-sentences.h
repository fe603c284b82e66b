/* A verdict in words: a row for each sentence, with a button for whatever can be watched. */
#pragma once

#include "app/widgets/gdg-pane.h"

#define GDG_TYPE_SENTENCES (gdg_sentences_get_type ())
G_DECLARE_FINAL_TYPE (GdgSentences, gdg_sentences, GDG, SENTENCES, GdgPane)

/* @verdict is that of the selected item or of one that is made of it, or NULL. */
void gdg_sentences_show (GdgSentences *self, GdgVerdict *verdict);
