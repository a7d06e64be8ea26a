<instance format="XCSP3" type="CSP">
  <variables>
    <array id="exam" size="[4]" note="algebra, biology, chemistry, drawing"> 1..4 </array>
  </variables>
  <constraints>
    <allDifferent id="one_a_day"> exam[] </allDifferent>
    <intension id="algebra_first"> lt(exam[0],exam[2]) </intension>
    <group id="a_day_of_rest">
      <intension> gt(dist(%0,%1),1) </intension>
      <args> exam[0] exam[1] </args>
      <args> exam[1] exam[2] </args>
      <args> exam[0] exam[2] </args>
    </group>
    <extension id="studio_is_open">
      <list> exam[3] </list>
      <supports> 2 4 </supports>
    </extension>
  </constraints>
</instance>
