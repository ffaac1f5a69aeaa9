<package xmlns="http://www.lovullo.com/rater"
         title="Vector conversions">
  This package defines nothing. It exists so that programs which import it still compile.
</package>
