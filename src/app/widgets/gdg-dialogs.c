#include "app/widgets/gdg-dialogs.h"

#include "app/widgets/gdg-widget-helpers.h"
#include "base/gdg-names.h"

#include <glib/gi18n.h>

G_GNUC_BEGIN_IGNORE_DEPRECATIONS

typedef struct
{
  GtkWindow *window;
  GdgAnswerFunc answer;
  void (*accept) (GtkWindow *, GtkWidget *);
  char *data;
} Question;

static void
question_free (gpointer data, GClosure *closure)
{
  Question *question = data;

  g_clear_weak_pointer (&question->window);
  g_free (question->data);
  g_free (question);
}

static Question *
await_response (gpointer dialog, GCallback handler, GtkWindow *window, GdgAnswerFunc answer,
                const char *data)
{
  Question *question = g_new0 (Question, 1);

  g_set_weak_pointer (&question->window, window);
  question->answer = answer;
  question->data = g_strdup (data);
  g_signal_connect_data (dialog, "response", handler, question, question_free, 0);
  return question;
}

static void
file_chosen (GtkFileChooser *chooser, int response, const Question *question)
{
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (chooser) : NULL;

  if (file != NULL && question->window != NULL)
    {
      if (g_file_peek_path (file) != NULL)
        question->answer (question->window, g_file_peek_path (file), question->data);
      else
        gdg_show_error (question->window, _ ("Not a Local File"),
                        _ ("Choose a place on this computer."));
    }
  g_object_unref (chooser);
}

void
gdg_choose_file (GtkWindow *window, GdgChoice choice, const char *title, const char *name,
                 const char *near, GdgAnswerFunc callback, const char *data)
{
  static const GtkFileChooserAction actions[] = { GTK_FILE_CHOOSER_ACTION_OPEN,
                                                  GTK_FILE_CHOOSER_ACTION_SAVE,
                                                  GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER };
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, window, actions[choice], NULL, NULL);
  g_autoptr (GFile) neighbour = near != NULL ? g_file_new_for_path (near) : NULL;
  g_autoptr (GFile) folder = neighbour != NULL ? g_file_get_parent (neighbour) : NULL;

  if (folder != NULL)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
  if (name != NULL)
    {
      g_autofree char *safe = g_strdelimit (g_strdup (name), "/\n", '-');

      gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), safe);
    }
  await_response (chooser, G_CALLBACK (file_chosen), window, callback, data);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

static void
answered (AdwMessageDialog *dialog, const char *response, const Question *question)
{
  GtkWidget *content = adw_message_dialog_get_extra_child (dialog);

  if (g_str_equal (response, "cancel") || question->window == NULL)
    return;
  /* The answer may close the window, and libadwaita 1.2 would go on using it. */
  gtk_window_set_transient_for (GTK_WINDOW (dialog), NULL);
  if (question->accept != NULL)
    question->accept (question->window, content);
  else if (content == NULL)
    question->answer (question->window, response, question->data);
  else
    {
      g_autofree char *text =
          g_strstrip (gdg_name_normalize (gtk_editable_get_text (GTK_EDITABLE (content))));

      question->answer (question->window, text, question->data);
    }
}

static AdwMessageDialog *
dialog_new (GtkWindow *window, const char *heading, const char *body, const char *way_out,
            const GdgResponse *responses, guint n_responses)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (window, heading, body));

  adw_message_dialog_add_response (dialog, "cancel", way_out);
  adw_message_dialog_set_close_response (dialog, "cancel");
  adw_message_dialog_set_default_response (dialog, "cancel");
  for (guint i = 0; i < n_responses; i++)
    {
      adw_message_dialog_add_response (dialog, responses[i].id, responses[i].label);
      adw_message_dialog_set_response_appearance (dialog, responses[i].id, responses[i].appearance);
      if (responses[i].appearance == ADW_RESPONSE_SUGGESTED)
        adw_message_dialog_set_default_response (dialog, responses[i].id);
    }
  return dialog;
}

void
gdg_ask (GtkWindow *window, const char *heading, const char *body, const GdgResponse *responses,
         guint n_responses, GdgAnswerFunc callback, const char *data)
{
  AdwMessageDialog *dialog =
      dialog_new (window, heading, body, _ ("_Cancel"), responses, n_responses);

  await_response (dialog, G_CALLBACK (answered), window, callback, data);
  gtk_window_present (GTK_WINDOW (dialog));
}

static Question *
ask_with (GtkWindow *window, const char *heading, const char *body, GtkWidget *content,
          const char *accept, GdgAnswerFunc callback, const char *data)
{
  AdwMessageDialog *dialog =
      dialog_new (window, heading, body, _ ("_Cancel"),
                  &(GdgResponse){ "accept", accept, ADW_RESPONSE_SUGGESTED }, 1);

  adw_message_dialog_set_extra_child (dialog, content);
  gtk_window_present (GTK_WINDOW (dialog));
  return await_response (dialog, G_CALLBACK (answered), window, callback, data);
}

void
gdg_ask_for_name (GtkWindow *window, const char *heading, const char *initial,
                  GdgAnswerFunc callback, const char *data)
{
  GtkWidget *entry =
      g_object_new (GTK_TYPE_ENTRY, "text", initial, "activates-default", TRUE, NULL);

  gdg_widget_set_accessible_name (entry, heading);
  ask_with (window, heading, NULL, entry, _ ("_Rename"), callback, data);
  gtk_widget_grab_focus (entry);
}

void
gdg_ask_with (GtkWindow *window, const char *heading, const char *body, GtkWidget *content,
              const char *accept, void (*callback) (GtkWindow *, GtkWidget *))
{
  ask_with (window, heading, body, content, accept, NULL, NULL)->accept = callback;
}

void
gdg_show_error (GtkWindow *window, const char *heading, const char *body)
{
  gtk_window_present (GTK_WINDOW (dialog_new (window, heading, body, _ ("_Close"), NULL, 0)));
}

G_GNUC_END_IGNORE_DEPRECATIONS
