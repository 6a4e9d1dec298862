"""Reading tables, saving projects and writing exports."""
