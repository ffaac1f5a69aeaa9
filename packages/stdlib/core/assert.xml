<package xmlns="http://www.lovullo.com/rater"
         title="Assertions">
  <import package="/rater/core/base" />
  <import package="/rater/core/vector/cmatch" export="true" />

  An assertion refuses the whole call unless its predicates hold at every index.

  <param name="assert_ignore" type="boolean" default="0" desc="Disarm every assertion" />

  It takes two classes, since a class holds as soon as one index does: the first marks the indexes
  that pass, and the second terminates on any that is left unmarked.

  <template name="_assert_" desc="Terminate unless the body holds at every index">
    <param name="@values@" desc="Predicates" />
    <param name="@as@" desc="Name of the terminating class"><text unique="true">-assert-</text></param>
    <param name="@failure@" desc="Message of the error"><text>Assertion</text></param>
    <param name="@class@" desc="A class; indexes where it is 0 are excused"><text /></param>
    <param name="@neg-as@" desc="Name of the class of passing indexes"><text unique="true">-nassert-</text></param>
    <param name="@neg-yields@" desc="Name of its value"><text unique="true">__assertPassed</text></param>
    <param name="@neg-desc@" desc="Its description"><text /></param>
    <param name="@__applies@" desc="Value of the class"><param-class-to-yields name="@class@" /></param>

    <!-- Written twice because a default cannot read the default of `failure`. -->
    <if name="@neg-desc@" eq="">
      <classify as="@neg-as@" yields="@neg-yields@" any="true" desc="{@failure@} (assertion result)">
        <unless name="@class@" eq=""><match on="@__applies@" value="FALSE" /></unless>
        <all><param-copy name="@values@" /></all>
      </classify>
    </if>
    <unless name="@neg-desc@" eq="">
      <classify as="@neg-as@" yields="@neg-yields@" any="true" desc="@neg-desc@">
        <unless name="@class@" eq=""><match on="@__applies@" value="FALSE" /></unless>
        <all><param-copy name="@values@" /></all>
      </classify>
    </unless>

    <classify as="@as@" terminate="true" desc="@failure@">
      <match on="assert_ignore" value="FALSE" />
      <match on="@neg-yields@" value="FALSE" />
    </classify>
  </template>
</package>
