<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Base">
  The primitive types, the truth values, and the templates that the language itself applies.
  Nearly every package imports this one.

  <section title="Match vector">
    A rate with predicates sets this vector before its calculation runs: 1 at each index where its
    classes match. The item below is only what it holds until then.

    <const name="_CMATCH_" type="boolean" sym="\Xi" desc="Indexes at which the classes of a rate match">
      <item value="0" desc="No match" />
    </const>
  </section>

  <section title="Types">
    <typedef name="integer" desc="Whole numbers" sym="\mathbb{Z}"><base-type /></typedef>
    <typedef name="float" desc="All numbers" sym="\mathbb{R}"><base-type /></typedef>
    <typedef name="empty" desc="No number" sym="\emptyset"><base-type /></typedef>

    <typedef name="maybe" desc="True, false, or not answered">
      <union>
        <typedef name="nothing" desc="The lack of an answer">
          <enum type="integer">
            <item name="NOTHING" value="-1" desc="No answer" />
          </enum>
        </typedef>
        <typedef name="boolean" desc="True or false">
          <enum type="integer">
            <item name="TRUE" value="1" desc="True" />
            <item name="FALSE" value="0" desc="False" />
          </enum>
        </typedef>
      </union>
    </typedef>

    <const name="UNKNOWN" value="-1" type="integer" desc="Not known" />
    <const name="ZERO" value="0" type="float" desc="Zero" />
  </section>

  <section title="Fixed classes">
    A conjunction of nothing is true, and a disjunction of nothing is false.

    <classify as="always" yields="alwaysTrue" desc="Always true" />
    <classify as="never" yields="neverTrue" any="true" desc="Never true" />
  </section>

  <section title="Unfinished work">
    <template name="_todo_" desc="Warn of work that is left, optionally with a stand-in value">
      <param name="@desc@" desc="What is left to do" />
      <param name="@value@" desc="Name of the stand-in" />
      <param name="@index@" desc="Index of the stand-in"><text /></param>

      <if name="@desc@"><warning>TODO: <param-value name="@desc@" /></warning></if>
      <unless name="@desc@"><warning>TODO</warning></unless>

      <if name="@value@"><c:value-of name="@value@" index="@index@" /></if>
      <unless name="@value@">
        <unless name="@index@" eq=""><error>`t:todo` has an `index` but no `value` to read at it</error></unless>
      </unless>
    </template>

    <template name="_ignore_" desc="Drop the body, with a warning">
      <param name="@values@" desc="What to drop" />
      <param name="@desc@" desc="Why it is dropped" />

      <if name="@desc@"><warning>this block is ignored: <param-value name="@desc@" /></warning></if>
      <unless name="@desc@"><warning>this block is ignored</warning></unless>
    </template>
  </section>

  <section title="Rate blocks">
    The elements yield and rate-each are applications of these two templates.

    <extern name="___yield" type="rate" dtype="float" dim="0" />

    <template name="_yield_" desc="Define the premium">
      <param name="@values@" desc="The calculation" />

      <rate yields="___yield" local="true" desc="Premium">
        <param-copy name="@values@" />
      </rate>
    </template>

    <template name="_rate-each_" desc="Calculate at each index where classes match">
      <param name="@values@" desc="Factors of each term" />
      <param name="@generates@" desc="Name of the vector of terms"><text /></param>
      <param name="@yields@" desc="Name of the total"><text>_</text><param-value name="@generates@" /></param>
      <param name="@class@" desc="Classes that must match" />
      <param name="@no@" desc="Classes whose indexes are left out"><text /></param>
      <param name="@index@" desc="Name of the loop index" />
      <param name="@dim@" desc="Dimension of the generator; above 0, terms are not rounded"><text /></param>
      <param name="@gensym@" desc="TeX symbol of the generator"><text /></param>
      <param name="@__sym@" desc="TeX symbol of the total"><text /></param>
      <param name="@__desc@" desc="Description of the generator"><text>Value at each matching index</text></param>

      <rate class="@class@" no="@no@" gentle-no="true" yields="@yields@" sym="@__sym@">
        <c:sum of="_CMATCH_" index="@index@" generates="@generates@" dim="@dim@" sym="@gensym@" desc="@__desc@">
          <c:product>
            <c:value-of name="_CMATCH_" index="@index@" />
            <param-copy name="@values@" />
          </c:product>
        </c:sum>
      </rate>
    </template>
  </section>

  <template name="_use-new-classification-system_" desc="Obsolete feature flag">
    <warning>`t:use-new-classification-system` is obsolete and can be removed</warning>
  </template>
</package>
