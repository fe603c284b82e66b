/* The compiled form of a game. Rules speak of planes of bits: one for each object, then one for
 * each layer and way of moving. */
#pragma once

#include "base/gdg-bits.h"
#include "grid/script/gdg-script.h"

/* Opposite directions differ in the lowest bit. */
typedef enum
{
  GDG_WAY_UP,
  GDG_WAY_DOWN,
  GDG_WAY_LEFT,
  GDG_WAY_RIGHT,
  GDG_WAY_ACTION,
  GDG_N_WAYS,
} GdgWay;

#define GDG_N_DIRECTIONS 4
#define GDG_MAX_PLANES (GDG_SCRIPT_MAX_OBJECTS + GDG_SCRIPT_MAX_LAYERS * GDG_N_WAYS)
#define GDG_MAX_ELLIPSES 2 /* in one bracket */

typedef enum
{
  GDG_NAME_OBJECT,
  GDG_NAME_PROPERTY,  /* A or B */
  GDG_NAME_AGGREGATE, /* A and B */
} GdgNameKind;

typedef struct
{
  GdgNameKind kind;
  const char *spelling;
  guint line;
  GdgScriptSet set;
  guint layer; /* that all its objects share, or GDG_NONE */
} GdgScriptName;

typedef enum
{
  GDG_TERM_HAS,
  GDG_TERM_LACKS,
  GDG_TERM_EITHER, /* has this plane, or one of the next up to a GDG_TERM_OR_LAST */
  GDG_TERM_OR_LAST,
  GDG_TERM_CLEAR,
  GDG_TERM_SET,
  GDG_TERM_TAG, /* marks a layer as rigid; @plane is that layer */
} GdgTermKind;

/* A test of one bit, or an edit to one. */
typedef struct
{
  guint16 kind;
  guint16 plane;
  guint32 cell; /* within the segment */
} GdgTerm;

/* A run of adjacent cells: a bracket, or a part of one between ellipses. */
typedef struct
{
  guint length;
  gboolean follows_ellipsis;
  guint first_term; /* its tests, then its edits */
  guint n_tests;
  guint n_edits;
} GdgSegment;

typedef enum
{
  GDG_COMMAND_AGAIN = 1 << 0,
  GDG_COMMAND_CANCEL = 1 << 1,
  GDG_COMMAND_RESTART = 1 << 2,
  GDG_COMMAND_WIN = 1 << 3,
  GDG_COMMAND_CHECKPOINT = 1 << 4,
} GdgScriptCommands;

/* A rule with one direction, and with nothing left to infer. */
typedef struct
{
  guint line;
  GdgWay direction;
  GdgScriptCommands commands;
  guint first_segment;
  guint n_segments;
} GdgScriptRule;

typedef struct
{
  guint line;
  guint loop_line; /* of the startloop round it, or 0 */
  guint first_rule;
  guint n_rules;
} GdgRuleGroup;

/* The rules before movement, or the late ones. */
typedef struct
{
  GArray *rules;  /* GdgScriptRule */
  GArray *groups; /* GdgRuleGroup */
} GdgRuleStage;

enum
{
  GDG_STAGE_EARLY,
  GDG_STAGE_LATE,
  GDG_N_STAGES,
};

typedef enum
{
  GDG_QUANTIFIER_ALL,
  GDG_QUANTIFIER_NO,
  GDG_QUANTIFIER_SOME,
} GdgQuantifier;

typedef struct
{
  GdgQuantifier quantifier;
  const GdgScriptName *subject;
  const GdgScriptName *place; /* after "on", or NULL */
  gboolean tells_finished;
} GdgWinCondition;

struct GdgScript
{
  gatomicrefcount references;
  GPtrArray *memory; /* the strings, sets and names below */
  GHashTable *options;
  GdgScriptColor background_color;
  char moves[sizeof "UDLRX."];

  GArray *objects; /* GdgScriptObject */
  guint n_layers;
  guint layer_starts[GDG_SCRIPT_MAX_LAYERS + 1]; /* the first object of each */
  GHashTable *names;                             /* GdgScriptName, by folded spelling */
  const GdgScriptName *player;
  const GdgScriptName *background;
  GArray *glyphs;           /* GdgScriptGlyph */
  GHashTable *glyph_places; /* index + 1, by lower-case character */
  GArray *levels;           /* GdgScriptLevel */
  GArray *conditions;       /* GdgWinCondition */

  GdgRuleStage stages[GDG_N_STAGES];
  GArray *segments; /* GdgSegment */
  GArray *terms;    /* GdgTerm */
  gboolean has_checkpoints;
  gboolean makes_player;
  GdgScriptFacts facts;
};

GDG_DEFINE_ELEMENT (gdg_script_object, GdgScript, objects, GdgScriptObject)

static inline guint
gdg_script_movement_plane (const GdgScript *self, guint layer, GdgWay way)
{
  return self->objects->len + layer * GDG_N_WAYS + way;
}

static inline guint
gdg_script_count_planes (const GdgScript *self)
{
  return self->objects->len + self->n_layers * GDG_N_WAYS;
}

static inline const GdgSegment *
gdg_script_rule_segments (const GdgScript *self, const GdgScriptRule *rule)
{
  return &g_array_index (self->segments, GdgSegment, rule->first_segment);
}

static inline const GdgTerm *
gdg_script_segment_terms (const GdgScript *self, const GdgSegment *segment)
{
  return &g_array_index (self->terms, GdgTerm, segment->first_term);
}

/* The cells, among the 64 of word @word, that hold what @name stands for. */
static inline GdgWord
gdg_script_name_cells (const GdgScriptName *name, const GdgWord *board, gsize plane_words,
                       guint word)
{
  GdgWord cells = board[name->set.objects[0] * plane_words + word];

  for (guint i = 1; i < name->set.n_objects; i++)
    {
      GdgWord next = board[name->set.objects[i] * plane_words + word];

      cells = name->kind == GDG_NAME_AGGREGATE ? cells & next : cells | next;
    }
  return cells;
}

/* Lower case, whatever the locale. */
char *gdg_script_fold (const char *text);
GdgScriptName *gdg_script_lookup (const GdgScript *self, const char *name);
/* Hands @memory to the script, which frees it in the end. Returns it. */
gpointer gdg_script_keep (GdgScript *self, gpointer memory);
GdgScript *gdg_script_new_empty (void);
