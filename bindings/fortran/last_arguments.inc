! The arguments that every decomposition takes after its own. Only warm starts follow them.
integer(jacpack_int), intent(out), optional :: info
type(jacpack_options), intent(in), optional :: options
type(jacpack_report), intent(out), optional :: reports(..)
