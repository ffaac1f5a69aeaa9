<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Templates for factors">
  <import package="/rater/core/insurance" export="true" />
  <import package="/tame/lookup" export="true" />
  <import package="/rater/core/when" export="true" />
  <import package="risk" export="true" />

  A template expands in the package that applies it, and looks its names up there. That is why the
  imports above are exported.

  <template name="_factor-when_" desc="A factor that applies at the locations that have some feature">
    <param name="@generates@" desc="Name of the vector of factors" />
    <param name="@feature@" desc="Name of a boolean vector" />
    <param name="@value@" desc="The factor where the feature is present; elsewhere it is 1" />
    <param name="@desc@" desc="What the factor is for" />
    <param name="@gensym@" desc="Its TeX symbol" />

    <t:factor class="location" index="k" generates="@generates@" gensym="@gensym@" desc="@desc@">
      <c:cases>
        <c:case>
          <t:when-eq name="@feature@" index="k" value="TRUE" />
          <c:const value="@value@" desc="@desc@" />
        </c:case>
        <c:otherwise>
          <c:const value="1" desc="No effect" />
        </c:otherwise>
      </c:cases>
    </t:factor>
  </template>
</package>
