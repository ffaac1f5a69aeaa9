<package xmlns="http://www.lovullo.com/rater"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Counted repetition">
  Repeats code while compiling. The loop ends when the text of the counter equals that of the end, so
  write the end as a sum would be printed: 3, not 3.0.

  <template name="_for-each-n_" desc="Repeat the body for each value of a counter">
    <param name="@values@" desc="What to repeat; it sees current_n, and current_n_dec, which is one less" />
    <param name="@start@" desc="First value" />
    <param name="@end@" desc="Last value" />
    <param name="@step@" desc="What is added each time" />
    <param name="@__one_less@" desc="One less than the counter"><param-add name="@start@" value="-1" /></param>
    <param name="@__next@" desc="Next value of the counter"><param-add name="@start@" value="@step@" /></param>

    <unless name="@end@"><error>`t:for-each-n` needs an `end`</error></unless>

    <inline-template>
      <for-each><set current_n="@start@" current_n_dec="@__one_less@" /></for-each>
      <param-copy name="@values@" />
    </inline-template>

    <if name="@end@">
      <unless name="@start@" eq="@end@">
        <t:for-each-n start="@__next@" end="@end@" step="@step@"><param-copy name="@values@" /></t:for-each-n>
      </unless>
    </if>
  </template>
</package>
