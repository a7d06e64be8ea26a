package org.arcbound.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import org.arcbound.engine.model.Problem;
import org.arcbound.engine.model.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleCostsTest {
  @ParameterizedTest
  @ValueSource(strings = {"<100.0", ">-100.0"})
  void aRuleCostsWhatTheFileSaysHoweverItsTableWasShifted(String bound) throws InstanceException {
    String text =
        """
        {"problem": {"name": "p", "mustbe": "%s"},
         "variables": {"x": ["a", "b"]},
         "functions": {"rebate": {"scope": ["x"], "costs": [-2.5, -1]},
                       "fee": {"scope": ["x"], "costs": [7, 4]}}}
        """
            .formatted(bound);
    Problem problem =
        Instances.read(
            new ByteArrayInputStream(text.getBytes(UTF_8)), "p.cfn", ReadOptions.defaults());
    Solution solution = Solution.of(problem, new int[] {0});
    assertEquals("[rebate: -2.5, fee: 7]", solution.explain().toString());
    assertEquals(new BigDecimal("4.5"), solution.cost());
  }
}
