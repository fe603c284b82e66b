/* Every use of GtkFileChooserNative and AdwMessageDialog, which newer GNOME deprecates. Callbacks
 * get the window that the dialog belongs to, and are not called if the user backs out. */
#pragma once

#include <adwaita.h>

/* @data is a copy of the string that was passed in, for the callback's own use. */
typedef void (*GdgAnswerFunc) (GtkWindow *window, const char *answer, const char *data);

typedef enum
{
  GDG_CHOOSE_OPEN,
  GDG_CHOOSE_SAVE,
  GDG_CHOOSE_FOLDER
} GdgChoice;

/* The answer is a path. @name is the one to suggest, and @near a file whose folder to start in;
 * both may be NULL. */
void gdg_choose_file (GtkWindow *window, GdgChoice choice, const char *title, const char *name,
                      const char *near, GdgAnswerFunc callback, const char *data);

typedef struct
{
  const char *id, *label;
  AdwResponseAppearance appearance;
} GdgResponse;

/* The answer is the id of one of @responses. A Cancel button is added. */
void gdg_ask (GtkWindow *window, const char *heading, const char *body,
              const GdgResponse *responses, guint n_responses, GdgAnswerFunc callback,
              const char *data);
void gdg_ask_for_name (GtkWindow *window, const char *heading, const char *initial,
                       GdgAnswerFunc callback, const char *data);
/* Shows @content over Cancel and @accept. @content is still there when @callback gets it. */
void gdg_ask_with (GtkWindow *window, const char *heading, const char *body, GtkWidget *content,
                   const char *accept, void (*callback) (GtkWindow *, GtkWidget *));
void gdg_show_error (GtkWindow *window, const char *heading, const char *body);
