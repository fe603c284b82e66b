#include "draw/output/gdg-vector-text.h"

#define CAPITAL_ALPHA 0x391
#define SMALL_ALPHA 0x3b1
#define N_GREEK 25

static const struct
{
  gunichar character;
  const char *tex;
} signs[] = {
  { '\\', "\\textbackslash{}" },
  { '~', "\\textasciitilde{}" },
  { '^', "\\textasciicircum{}" },
  { '<', "\\textless{}" },
  { '>', "\\textgreater{}" },
  { '|', "\\textbar{}" },
  { '"', "\\texttt{\\char34}" },
  { '`', "{}`{}" },
  { '-', "-{}" },
  { '$', "{\\char36}" },
  { 0x00a0, "~" },
  { 0x00a1, "\\textexclamdown{}" },
  { 0x00a7, "$\\mathsection$" },
  { 0x00ab, "$\\ll$" },
  { 0x00ac, "$\\neg$" },
  { 0x00b0, "$^\\circ$" },
  { 0x00b1, "$\\pm$" },
  { 0x00b5, "$\\mu$" },
  { 0x00b7, "$\\cdot$" },
  { 0x00bb, "$\\gg$" },
  { 0x00bf, "\\textquestiondown{}" },
  { 0x00c6, "\\AE{}" },
  { 0x00d0, "\\gdgbar{0}{.1}{D}" },
  { 0x00d7, "$\\times$" },
  { 0x00d8, "\\O{}" },
  { 0x00de, "\\rlap{I}\\smash{\\lower.15em\\hbox{P}}" },
  { 0x00df, "\\ss{}" },
  { 0x00e6, "\\ae{}" },
  { 0x00f0, "$\\eth$" },
  { 0x00f7, "$\\div$" },
  { 0x00f8, "\\o{}" },
  { 0x00fe, "\\rlap{b}p" },
  { 0x0110, "\\gdgbar{0}{.1}{D}" },
  { 0x0111, "\\gdgbar{.2}{.33}{d}" },
  { 0x0126, "\\rlap{\\raise.25em\\hbox{\\kern.1em--}}H" },
  { 0x0127, "\\gdgbar{0}{.33}{h}" },
  { 0x0131, "\\i{}" },
  { 0x0132, "IJ" },
  { 0x0133, "ij" },
  { 0x013f, "L$\\cdot$" },
  { 0x0140, "l$\\cdot$" },
  { 0x0141, "\\L{}" },
  { 0x0142, "\\l{}" },
  { 0x014a, "\\rlap{\\kern.47em\\j}N" },
  { 0x014b, "\\rlap{\\kern.28em\\j}n" },
  { 0x0152, "\\OE{}" },
  { 0x0153, "\\oe{}" },
  { 0x0166, "\\gdgbar{.17}{.1}{T}" },
  { 0x0167, "\\gdgbar{0}{0}{t}" },
  { 0x0237, "\\j{}" },
  { 0x02b9, "$'$" },
  { 0x03d1, "$\\vartheta$" },
  { 0x03d5, "$\\phi$" },
  { 0x03d6, "$\\varpi$" },
  { 0x03dd, "$\\digamma$" },
  { 0x03f0, "$\\varkappa$" },
  { 0x03f1, "$\\varrho$" },
  { 0x03f5, "$\\epsilon$" },
  { 0x1e9e, "SS" },
  { 0x2013, "--" },
  { 0x2014, "---" },
  { 0x2018, "{}`" },
  { 0x2019, "'{}" },
  { 0x201c, "``" },
  { 0x201d, "''" },
  { 0x201e, ",{}," },
  { 0x2022, "$\\bullet$" },
  { 0x2026, "\\dots{}" },
  { 0x2032, "$'$" },
  { 0x2033, "$''$" },
  { 0x2034, "$'''$" },
  { 0x2057, "$''''$" },
  { 0x2113, "$\\ell$" },
  { 0x2190, "$\\leftarrow$" },
  { 0x2191, "$\\uparrow$" },
  { 0x2192, "$\\rightarrow$" },
  { 0x2193, "$\\downarrow$" },
  { 0x2194, "$\\leftrightarrow$" },
  { 0x21d2, "$\\Rightarrow$" },
  { 0x2205, "$\\emptyset$" },
  { 0x2206, "$\\mathsf\\Delta$" },
  { 0x2208, "$\\in$" },
  { 0x2212, "$-$" },
  { 0x2217, "$\\ast$" },
  { 0x221e, "$\\infty$" },
  { 0x2227, "$\\wedge$" },
  { 0x2228, "$\\vee$" },
  { 0x2260, "$\\neq$" },
  { 0x2264, "$\\leq$" },
  { 0x2265, "$\\geq$" },
  { 0x22a4, "$\\top$" },
  { 0x22a5, "$\\bot$" },
  { 0x25a0, "$\\blacksquare$" },
  { 0x25a1, "$\\square$" },
  { 0x2605, "$\\bigstar$" },
  { 0x2713, "$\\checkmark$" },
  { 0x2717, "$\\times$" },
};

/* The capitals, then the small letters. TeX has no names for those that look Latin. */
static const char *const greek[2 * N_GREEK] = {
  "A",       "B",      "Gamma",      "Delta", "E",    "Z",     "H",        "Theta", "I",
  "K",       "Lambda", "M",          "N",     "Xi",   "O",     "Pi",       "P",     "Sigma",
  "Sigma",   "T",      "Upsilon",    "Phi",   "X",    "Psi",   "Omega",    "alpha", "beta",
  "gamma",   "delta",  "varepsilon", "zeta",  "eta",  "theta", "iota",     "kappa", "lambda",
  "mu",      "nu",     "xi",         "o",     "pi",   "rho",   "varsigma", "sigma", "tau",
  "upsilon", "varphi", "chi",        "psi",   "omega"
};

typedef struct
{
  gunichar mark;
  gboolean is_above;
  const char *command;
} Accent;

static const Accent accents[] = {
  { 0x300, TRUE, "\\`" },  { 0x301, TRUE, "\\'" },
  { 0x302, TRUE, "\\^" },  { 0x303, TRUE, "\\~" },
  { 0x304, TRUE, "\\=" },  { 0x305, TRUE, "\\=" },
  { 0x306, TRUE, "\\u" },  { 0x307, TRUE, "\\." },
  { 0x308, TRUE, "\\\"" }, { 0x309, TRUE, "\\gdghook" },
  { 0x30a, TRUE, "\\r" },  { 0x30b, TRUE, "\\H" },
  { 0x30c, TRUE, "\\v" },  { 0x31b, FALSE, "\\gdghorn" },
  { 0x323, FALSE, "\\d" }, { 0x326, FALSE, "\\textcommabelow" },
  { 0x327, FALSE, "\\c" }, { 0x328, FALSE, "\\gdgogonek" },
  { 0x331, FALSE, "\\b" },
};

static const struct
{
  gunichar first, last;
  const char *command;
} scripts[] = {
  { 0x00b2, 0x00b3, "\\textsuperscript" }, { 0x00b9, 0x00b9, "\\textsuperscript" },
  { 0x02b0, 0x02b8, "\\textsuperscript" }, { 0x02e1, 0x02e3, "\\textsuperscript" },
  { 0x1d2c, 0x1d61, "\\textsuperscript" }, { 0x1d62, 0x1d6a, "\\textsubscript" },
  { 0x1d9c, 0x1dbf, "\\textsuperscript" }, { 0x2070, 0x207f, "\\textsuperscript" },
  { 0x2080, 0x209c, "\\textsubscript" },   { 0x2c7c, 0x2c7c, "\\textsubscript" },
};

const char *
gdg_tex_get_macros (void)
{
  return "% pdfLaTeX has no font for other scripts than Latin and Greek, and shows the code "
         "point.\n"
         "\\providecommand{\\gdgchar}[2]{\\ifPDFTeX{\\tiny[U+#1]}\\else#2\\fi}\n"
         "\\providecommand{\\gdgover}[2]{{\\sbox0{#2}%\n"
         "  \\rlap{\\raise\\dimexpr\\ht0-1ex\\hbox to\\wd0{\\hss#1{}\\hss}}\\box0}}\n"
         "\\providecommand{\\gdghook}[1]{\\raise.55em\\hbox{\\scalebox{.4}{?}}}\n"
         "\\providecommand{\\gdghorn}[1]{{\\sbox0{#1}\\copy0\\kern-.15em\\raise\\ht0\\hbox{\\smash{"
         ",}}}}\n"
         "\\providecommand{\\gdgogonek}[1]{#1\\llap{\\reflectbox{\\c{}}\\kern-.1em}}\n"
         "\\providecommand{\\gdgbar}[3]{\\rlap{\\kern#1em\\raise#2em\\hbox{-}}#3}\n";
}

/* A character that has no accent. FALSE, appending nothing, if it cannot be set. */
static gboolean
append_plain (GString *out, gunichar c)
{
  gboolean is_capital = c < SMALL_ALPHA;
  gunichar letter = c - (is_capital ? CAPITAL_ALPHA : SMALL_ALPHA);

  for (gsize i = 0; i < G_N_ELEMENTS (signs); i++)
    if (signs[i].character == c)
      {
        g_string_append (out, signs[i].tex);
        return TRUE;
      }
  if (c < 0x80)
    g_string_append_printf (out, "%s%c", strchr ("#%&_{}", (int) c) != NULL ? "\\" : "", (char) c);
  else if (letter < N_GREEK)
    {
      const char *name = greek[letter + (is_capital ? 0 : N_GREEK)];

      if (name[1] == '\0')
        g_string_append (out, name);
      else
        g_string_append_printf (out, is_capital ? "$\\mathsf\\%s$" : "$\\%s$", name);
    }
  return c < 0x80 || letter < N_GREEK;
}

static gboolean
append_script (GString *out, gunichar c)
{
  g_autoptr (GString) plain = g_string_new (NULL);
  gunichar base;

  for (gsize i = 0; i < G_N_ELEMENTS (scripts); i++)
    if (c >= scripts[i].first && c <= scripts[i].last
        && g_unichar_fully_decompose (c, TRUE, &base, 1) == 1 && append_plain (plain, base))
      {
        g_string_append_printf (out, "%s{%s}", scripts[i].command, plain->str);
        return TRUE;
      }
  return FALSE;
}

static const Accent *
find_accent (gunichar mark)
{
  for (gsize i = 0; i < G_N_ELEMENTS (accents); i++)
    if (accents[i].mark == mark)
      return &accents[i];
  return NULL;
}

/* TeX's own accents sit only on a bare letter of the text font. */
static gboolean
append_accented (GString *out, const char *cluster, gssize length)
{
  g_autofree char *parts = g_utf8_normalize (cluster, length, G_NORMALIZE_NFD);
  g_autoptr (GString) tex = g_string_new (NULL);
  gunichar base = g_utf8_get_char (parts);
  gboolean is_bare = base < 0x80 && g_ascii_isalpha ((char) base);

  if (!append_plain (tex, base) && !append_script (tex, base))
    return FALSE;
  for (const char *at = g_utf8_next_char (parts); *at != '\0'; at = g_utf8_next_char (at))
    {
      const Accent *accent = find_accent (g_utf8_get_char (at));

      if (accent == NULL)
        return FALSE;
      if (accent->is_above && is_bare && (base == 'i' || base == 'j'))
        g_string_prepend_c (tex, '\\');

      g_autofree char *opening = g_strdup_printf (
          accent->is_above && (!is_bare || g_str_has_prefix (accent->command, "\\gdg"))
              ? "\\gdgover{%s}{"
              : "%s{",
          accent->command);
      g_string_append_c (g_string_prepend (tex, opening), '}');
      is_bare = FALSE;
    }
  g_string_append (out, tex->str);
  return TRUE;
}

void
gdg_tex_append_text (GString *out, const char *text)
{
  for (const char *end; *text != '\0'; text = end)
    {
      for (end = g_utf8_next_char (text); g_unichar_ismark (g_utf8_get_char (end));)
        end = g_utf8_next_char (end);
      if ((end == g_utf8_next_char (text) && append_plain (out, g_utf8_get_char (text)))
          || append_accented (out, text, end - text))
        continue;
      for (const char *at = text; at < end; at = g_utf8_next_char (at))
        if (!append_plain (out, g_utf8_get_char (at)))
          g_string_append_printf (out, "\\gdgchar{%04X}{%.*s}", g_utf8_get_char (at),
                                  (int) (g_utf8_next_char (at) - at), at);
    }
}
